namespace ExamPlatform.Formats;

/// <summary>A kind of row in the rules table. Each has its own file in the folder Kinds.</summary>
/// <param name="otherNames">Also understood, with commas between them.</param>
internal abstract class RuleKind(string name, string otherNames = "")
{
    public string Name => name;

    public string[] AllNames { get; } = [name, .. otherNames.Split(", ", StringSplitOptions.RemoveEmptyEntries)];

    /// <summary>Gives the rules that a row stands for. A row that states a fact gives none, and can have no weight.</summary>
    public abstract Rule[] Read(RuleRow row);

    /// <summary>Null for a rule of another kind.</summary>
    public virtual RuleCells? Write(Rule rule) => null;
}

/// <summary>The kind of row that reads and writes one kind of rule, under that rule's name.</summary>
internal abstract class RuleKind<TRule>(Func<RuleRow, Rule[]> read, Func<TRule, RuleCells> write, string otherNames = "")
    : RuleKind(RuleTypes.Names[typeof(TRule)], otherNames)
    where TRule : Rule
{
    public override Rule[] Read(RuleRow row) => read(row);

    public override RuleCells? Write(Rule rule) => rule is TRule own ? write(own) : null;
}

/// <summary>A rule's row, apart from its name and weight.</summary>
internal sealed record RuleCells(
    int[]? Exams = null,
    int[]? Then = null,
    int[]? Slots = null,
    int[]? Rooms = null,
    object? Value = null,
    int? Days = null,
    int? LastSlots = null,
    Cutoff[]? Cutoffs = null);

internal static class RuleKinds
{
    // The order in which a message lists them, with related kinds together. Any that is not named here comes after.
    private static readonly string[] Order = (
        "allowed-slots barred-slots allowed-rooms barred-rooms pin same-slot different-slots same-day different-days "
        + "spread-apart before immediately-before alone-in-room early front-load room-closure most-exams minimum-gap "
        + "exam-capacity headcount outside-candidates").Split(' ');

    public static RuleKind[] All { get; } =
    [
        .. RuleTypes.SubclassesOf<RuleKind>().Select(type => (RuleKind)Activator.CreateInstance(type)!)
            .OrderBy(kind => Order.Contains(kind.Name) ? Array.IndexOf(Order, kind.Name) : Order.Length),
    ];
}
