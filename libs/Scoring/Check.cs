namespace ExamPlatform.Scoring;

/// <summary>
/// Finds where one rule is broken. It looks only at what the layout shows it, so it serves explanations too. The check for a
/// kind of office rule is found by its constructor, which takes that rule and perhaps the problem.
/// </summary>
internal abstract class Check(string name, Rule? rule = null)
{
    protected Check(Rule rule)
        : this(RuleTypes.Names[rule.GetType()], rule)
    {
    }

    public string Name => name;

    /// <summary>The office's rule behind it; null for the rules that every problem has.</summary>
    public Rule? Rule => rule;

    /// <summary>The exams that the rule singles out, if it does.</summary>
    public virtual int[] Exams => [];

    /// <summary>Whether another choice of rooms, in the same slots, can change what it finds.</summary>
    public virtual bool AboutRooms => rule is RoomRule;

    /// <summary>Its name as the office wrote it.</summary>
    public string WrittenName => rule?.WrittenName() ?? name;

    /// <summary>Its name, and where the office wrote it.</summary>
    public string Label => rule is { Source: [_, ..] source } ? $"{WrittenName} ({source})" : WrittenName;

    public virtual int MostListed => Evaluator.BreachesListedPerRule;

    /// <summary>For each exam, the checks that single it out.</summary>
    public static ILookup<int, Check> ByExam(IEnumerable<Check> checks) =>
        checks.SelectMany(check => check.Exams, (check, exam) => (check, exam)).ToLookup(pair => pair.exam, pair => pair.check);

    public abstract IEnumerable<FoundBreach> Find(Layout layout);
}

/// <summary>A breach as a check finds it, by positions. <see cref="Breaches"/> puts it into words.</summary>
/// <param name="Exams">Every exam that takes part: an explanation finds an exam's breaches by this.</param>
/// <param name="Message">A sentence without its full stop. Most are only counted, so it is not formatted yet.</param>
internal sealed record FoundBreach(int[] Exams, FormattableString Message)
{
    public long Count { get; init; } = 1;

    public int[] Students { get; init; } = [];
}
