namespace ExamPlatform.Scoring;

/// <summary>What one exam's move does, found by the evaluator's own checks looking only at that exam.</summary>
internal static class Moves
{
    /// <summary>Makes the move, and gives its change to each cost.</summary>
    public static Dictionary<string, long> PriceMove(this Layout layout, int exam, Placement? to)
    {
        var costs = Rulebook.Of(layout.Problem).Costs;
        layout.Focus = new Focus(exam, layout[exam], to);
        var before = Measure.Totals(costs, layout);
        layout.Move(exam, to);
        var after = Measure.Totals(costs, layout);
        layout.Focus = null;
        return after.Where(cost => cost.Value != before[cost.Key]).ToDictionary(cost => cost.Key, cost => cost.Value - before[cost.Key]);
    }

    /// <summary>The violations that the exam takes part in, where it stands.</summary>
    public static List<(Check Check, Violation Violation)> Violations(this Layout layout, int exam, IEnumerable<Check> checks)
    {
        layout.Focus = new Focus(exam, null, layout[exam]);
        var found = checks
            .SelectMany(check => check.Find(layout), (check, violation) => (check, violation))
            .Where(entry => entry.violation.Exams.Contains(exam))
            .ToList();
        layout.Focus = null;
        return found;
    }
}
