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

    /// <summary>
    /// The breaches for which a change is refused. A timetable that already breaks rules must stay open to correction, so only
    /// what is worse counts: a rule broken more often, or a moved exam in a breach that it was not in before.
    /// </summary>
    /// <param name="moved">The codes of the exams that changed slot.</param>
    public IEnumerable<Breach> WorseThan(Score before, HashSet<string> moved) => Broken.SelectMany(rule =>
    {
        var fresh =
            Array.FindAll(Breaches, now => now.Rule == rule.Key && !before.Breaches.Any(old => old.Message == now.Message));
        if (rule.Value <= before.Broken.GetValueOrDefault(rule.Key))
        {
            return Array.FindAll(fresh, breach => moved.Overlaps(breach.Exams));
        }

        // A score lists only a rule's first breaches, so the new one may not be among them.
        return fresh.Length > 0 ? fresh : [new(rule.Key, $"The rule would be broken {rule.Value} times, more than now.")];
    });
}

/// <summary>A hard rule broken. The message is a whole sentence that names exams, slots and rooms but never a student.</summary>
internal sealed record Breach(string Rule, string Message)
{
    public string[] Exams { get; init; } = [];

    /// <summary>Keys of the students concerned.</summary>
    public int[] Students { get; init; } = [];
}
