using ExamPlatform.ExamDay;

namespace ExamPlatform.Scoring;

/// <summary>Answers the office's questions about one timetable, with the evaluator's own checks.</summary>
internal static class Explainer
{
    /// <summary>Why is this exam here, and what does it cost?</summary>
    public static Explanation Explain(Problem problem, Timetable timetable, int exam)
    {
        var (layout, criteria) = (new Layout(problem, timetable), Criteria.Of(problem));
        var placement = layout[exam];
        var breaches = Blockers(layout, exam);
        NeighbourCost[] neighbours = placement is null ? [] : [.. Neighbours(layout, exam)];
        var costs = layout.MoveAndMeasure(exam, null, criteria.Costs).ToDictionary(cost => cost.Key, cost => -cost.Value);
        string[] rules = [.. criteria.OfficeRules.Where(check => check.Exams.Contains(exam)).Select(InWords)];
        var explanation = new Explanation(exam, placement, costs, neighbours, breaches, rules, "");
        return explanation with { Summary = Summary.Of(layout, explanation, Alternatives(problem, timetable, exam)) };
    }

    /// <summary>Every slot but the exam's own: the open ones by delta, then the blocked ones by delta.</summary>
    public static Alternative[] Alternatives(Problem problem, Timetable timetable, int exam)
    {
        var (layout, costs) = (new Layout(problem, timetable), Criteria.Of(problem).Costs);
        var current = layout[exam];
        var slotRules = Array.FindAll(Criteria.Of(problem).HardRules, check => !check.AboutRooms);
        var (planner, trial) = (new MovePlanner(problem, timetable, exam), new MoveTrial(problem, timetable, exam));
        var saved = layout.MoveAndMeasure(exam, null, costs).ToDictionary(cost => cost.Key, cost => -cost.Value);
        var alternatives = new List<Alternative>();
        foreach (var slot in Enumerable.Range(0, problem.Slots.Length).Where(slot => slot != current?.Slot))
        {
            var placement = planner.PlaceIn(slot);
            var change = MoveEvaluation.Difference(layout.MoveAndMeasure(exam, placement, costs), saved);

            // Planning seats and duties is slow, and is of no use where the slot itself breaks a rule.
            alternatives.Add(layout.Seated && layout.BreachesOf(exam, slotRules, most: 1) is []
                ? trial.Complete(placement, change)
                : new Alternative(placement, change, Blockers(layout, exam)));
            layout.Move(exam, null);
        }

        return [.. alternatives.OrderByDescending(alternative => alternative.Feasible).ThenBy(alternative => alternative.Delta)];
    }

    /// <summary>Students with clashes first, then by cost. Those with neither are left out.</summary>
    public static StudentOutcome[] WorstOff(Problem problem, Timetable timetable, int count) =>
        new StudentCosts(new Layout(problem, timetable)).Worst(count);

    private static string InWords(Check check) => check.Rule!.Weight is { } weight
        ? FormattableString.Invariant($"{check.Label}, at a cost of {weight} for each breach")
        : $"{check.Label}, which must hold";

    private static Breach[] Blockers(Layout layout, int exam) =>
    [
        .. layout.BreachesOf(exam, Criteria.Of(layout.Problem).HardRules)
            .GroupBy(found => found.Check.Name)
            .SelectMany(rule => Breaches.Describe(layout.Problem, rule.OrderByDescending(found => found.Breach.Count))
                .Take(Evaluator.BreachesListedPerRule)),
    ];

    private static IEnumerable<NeighbourCost> Neighbours(Layout layout, int exam) =>
        from other in layout.ConflictMatrix.Neighbours(exam)
        where layout.IsPlaced(other.Exam)
        let here = layout.SlotOf(exam)
        let there = layout.SlotOf(other.Exam)
        let cost = other.Students * Criteria.Of(layout.Problem).Gaps.Sum(gap => (long)gap.Between(here, there))
        where cost != 0
        orderby cost descending
        select new NeighbourCost(
            other.Exam, other.Students, Math.Abs(here.Day - there.Day), SlotTiming.SlotsApart(here, there), cost);
}
