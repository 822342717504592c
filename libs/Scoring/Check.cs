namespace ExamPlatform.Scoring;

/// <summary>Finds where one rule is broken. It looks only at what the layout shows it, so it serves explanations too.</summary>
internal abstract class Check(string name, Rule? rule = null)
{
    public string Name => name;

    /// <summary>The office's rule behind it; null for the rules that every problem has.</summary>
    public Rule? Rule => rule;

    public virtual int MostListed => Evaluator.BreachesListedPerRule;

    public abstract IEnumerable<Violation> Find(Layout layout);
}

/// <param name="Exams">Every exam that takes part: an explanation finds an exam's violations by this.</param>
/// <param name="Message">A sentence without its full stop. Most are only counted, so it is not formatted yet.</param>
internal sealed record Violation(int[] Exams, FormattableString Message)
{
    public long Count { get; init; } = 1;

    public int[] Students { get; init; } = [];
}
