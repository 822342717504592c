using System.Reflection;

namespace ExamPlatform.Domain;

/// <summary>Finds the kinds of rule, and each library's class for a kind, so that a new rule is added to no list.</summary>
internal static class RuleTypes
{
    public static IReadOnlyDictionary<Type, string> Names { get; } = SubclassesOf<Rule>().ToDictionary(
        type => type,
        type => type.GetCustomAttribute<RuleNameAttribute>()?.Name
            ?? throw new InvalidOperationException($"The rule {type.Name} needs a [RuleName]."));

    public static IEnumerable<Type> SubclassesOf<T>() =>
        typeof(T).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(T)) && !type.IsAbstract);

    /// <summary>Makes the subclass of T whose constructor takes this rule, and perhaps the problem.</summary>
    public static T Handler<T>(Rule rule, Problem problem)
    {
        if (!Handlers<T>.Constructors.TryGetValue(rule.GetType(), out var constructor))
        {
            throw new NotSupportedException($"No subclass of {typeof(T).FullName} takes the rule {rule.GetType().Name}.");
        }

        return (T)constructor.Invoke(constructor.GetParameters().Length == 1 ? [rule] : [rule, problem]);
    }

    private static class Handlers<T>
    {
        public static readonly Dictionary<Type, ConstructorInfo> Constructors = SubclassesOf<T>()
            .SelectMany(type => type.GetConstructors())
            .Where(constructor => constructor.GetParameters() is [var first, ..] && Names.ContainsKey(first.ParameterType))
            .ToDictionary(constructor => constructor.GetParameters()[0].ParameterType);
    }
}
