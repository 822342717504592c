using static System.FormattableString;

namespace ExamPlatform.Scoring;

/// <summary>Puts an explanation into words.</summary>
internal static class Summary
{
    public static string Of(Layout layout, Explanation explanation, Alternative[] alternatives)
    {
        var (code, calendar) = (layout.Code(explanation.Exam), layout.Problem.Exams[explanation.Exam].Calendar);
        Alternative[] own = [.. alternatives.Where(other => layout.Problem.Slots[other.Slot].Calendar == calendar)];
        var blockers = Array.ConvertAll(own, other => Array.ConvertAll(other.Blockers, breach => breach.Rule));
        string?[] sentences = explanation.Placement is not { } placement
            ? [$"{code} has no slot.", Blocked(blockers, "slot"), Opening(layout, own)]
            :
            [
                Invariant($"{code} is {(placement.Pinned ? "pinned" : "placed")} in slot {layout.SlotCode(placement.Slot)}")
                    + Invariant($", where it costs {explanation.Cost}."),
                Dearest(layout, explanation.Neighbours),
                Broken(explanation.Breaches),
                Blocked(blockers, "other slot"),
                Best(layout, own),
            ];
        return string.Join(' ', sentences.OfType<string>());
    }

    /// <summary>Null when no slot is blocked.</summary>
    /// <param name="blockers">For each slot, the names of the rules that block it.</param>
    public static string? Blocked(string[][] blockers, string noun)
    {
        var blocked = blockers.Count(names => names.Length > 0);
        var rules = blockers
            .SelectMany(names => names.Distinct())
            .CountBy(rule => rule)
            .OrderByDescending(rule => rule.Value)
            .Select(rule => Invariant($"{rule.Value} by {rule.Key}"));
        var verb = blocked == 1 ? "is" : "are";
        return blocked == 0
            ? null
            : Invariant($"Of {Phrases.Count(blockers.Length, noun)}, {blocked} {verb} blocked: {Phrases.List(rules)}.");
    }

    /// <summary>Null when no slot is open to the unplaced exam.</summary>
    private static string? Opening(Layout layout, Alternative[] alternatives) =>
        alternatives is [{ Feasible: true } best, ..]
            ? Invariant($"Slot {layout.SlotCode(best.Slot)} is open to it, at a cost of {best.Delta}.")
            : null;

    private static string? Broken(Breach[] breaches) =>
        breaches is [] ? null : $"It breaks {Phrases.List(breaches.Select(breach => breach.Rule).Distinct())}.";

    private static string? Dearest(Layout layout, NeighbourCost[] neighbours) =>
        neighbours is [var dearest, ..]
            ? Invariant($"The dearest gap, {dearest.Cost}, is to {layout.Code(dearest.Exam)}")
                + $", with {Phrases.Count(dearest.Students, "student")} in common."
            : null;

    private static string? Best(Layout layout, Alternative[] alternatives) => alternatives switch
    {
        [{ Feasible: true, Delta: < 0 } best, ..] => Invariant($"Slot {layout.SlotCode(best.Slot)} would save {-best.Delta}."),
        [{ Feasible: true, Delta: 0 } best, ..] => $"No open slot is cheaper; slot {layout.SlotCode(best.Slot)} costs the same.",
        [{ Feasible: true } best, ..] => Invariant($"The best open slot, {layout.SlotCode(best.Slot)}, would add {best.Delta}."),
        _ => null,
    };
}
