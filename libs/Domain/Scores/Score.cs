namespace ExamPlatform.Domain;

/// <summary>The evaluator's verdict on a timetable. The names of criteria and rules are stable and in kebab case.</summary>
/// <param name="Costs">The raw cost of each criterion; they add up to <see cref="Raw"/>.</param>
/// <param name="Concessions">
/// Counted apart from the raw cost: splits, splits across groups, room changes, the spread of invigilators' minutes.
/// </param>
/// <param name="Broken">How often each hard rule is broken. Rules that hold are left out.</param>
/// <param name="Students">How many sit at least one exam.</param>
internal sealed record Score(
    IReadOnlyDictionary<string, long> Costs,
    IReadOnlyDictionary<string, long> Concessions,
    IReadOnlyDictionary<string, long> Broken,
    int Students)
{
    /// <summary>The first breaches of each broken rule; <see cref="Broken"/> counts them all.</summary>
    public Breach[] Breaches { get; init; } = [];

    public int Version { get; init; } = ScoringVersion.Current;

    public long Raw => Costs.Values.Sum();

    public bool Feasible => Broken.Count == 0;

    public double PerStudent => Students == 0 ? 0 : (double)Raw / Students;
}

/// <summary>A hard rule broken. The message is a whole sentence that names exams, slots and rooms but never a student.</summary>
internal sealed record Breach(string Rule, string Message)
{
    public string[] Exams { get; init; } = [];

    /// <summary>Keys of the students concerned.</summary>
    public int[] Students { get; init; } = [];
}
