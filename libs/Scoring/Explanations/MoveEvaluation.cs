namespace ExamPlatform.Scoring;

/// <summary>What one exam's move does, found by the evaluator's own checks looking only at that exam.</summary>
internal static class MoveEvaluation
{
    /// <summary>Makes the move, and gives the costs that it changes.</summary>
    public static Dictionary<string, long> MoveAndMeasure(this Layout layout, int exam, Placement? to, Measure[] costs)
    {
        layout.Focus = new Focus(exam, layout[exam], to);
        var before = Measure.Totals(costs, layout);
        layout.Move(exam, to);
        var after = Measure.Totals(costs, layout);
        layout.Focus = null;
        return Difference(after, before);
    }

    /// <summary>The breaches that the exam takes part in, where it stands.</summary>
    public static List<(Check Check, FoundBreach Breach)> BreachesOf(
        this Layout layout, int exam, IEnumerable<Check> checks, int most = int.MaxValue)
    {
        layout.Focus = new Focus(exam, null, layout[exam]);
        var found = checks
            .SelectMany(check => check.Find(layout), (check, breach) => (check, breach))
            .Where(entry => entry.breach.Exams.Contains(exam))
            .Take(most)
            .ToList();
        layout.Focus = null;
        return found;
    }

    /// <summary>Whether an exam that is now unplaced would keep the rules if it were placed so.</summary>
    public static bool Admits(this Layout layout, int exam, Placement placement, IEnumerable<Check> checks)
    {
        layout.Move(exam, placement);
        var found = layout.BreachesOf(exam, checks, most: 1);
        layout.Move(exam, null);
        return found.Count == 0;
    }

    /// <summary>Zeros are left out.</summary>
    public static Dictionary<string, long> Difference(
        IReadOnlyDictionary<string, long> left, IReadOnlyDictionary<string, long> right) =>
        left.Keys.Union(right.Keys)
            .Select(name => KeyValuePair.Create(name, left.GetValueOrDefault(name) - right.GetValueOrDefault(name)))
            .Where(cost => cost.Value != 0)
            .ToDictionary();
}
