using ExamPlatform.ExamDay;

namespace ExamPlatform.Scoring;

/// <summary>
/// Tries moves of one exam through to seats and duties, as a real move goes. Only the day that the exam leaves and the day that
/// it moves to are planned again, since other days share no rooms or duties with them.
/// </summary>
internal sealed class MoveTrial(Problem problem, Timetable timetable, int exam)
{
    private readonly int[] dayOf = DayPlanner.Days(problem);
    private readonly Dictionary<int, (Timetable Timetable, Score Score)> beforeByDay = [];

    /// <summary>Gives an alternative the rooms, room costs and objections that the real move would have.</summary>
    public Alternative Complete(Placement placement, Dictionary<string, long> costs)
    {
        var (before, was) = Before(dayOf[placement.Slot]);
        var after = DayPlanner.Plan(problem, before.OwnRoomsOnly().With(exam, placement), before);
        var now = ScoreRooms(after);
        var roomCosts = MoveEvaluation.Difference(now.Costs, was.Costs);

        // Anyone may ask for alternatives, and naming the students here would tell them who has an accommodation.
        return new Alternative(
            after.OwnRoomsOnly().Placements[exam]!,
            costs.Where(cost => !now.Costs.ContainsKey(cost.Key)).Concat(roomCosts).ToDictionary(),
            [.. now.WorseThan(was, [problem.Exams[exam].Code]).Select(breach => breach with { Students = [] })]);
    }

    private Score ScoreRooms(Timetable days)
    {
        var (layout, criteria) = (new Layout(problem, days), Criteria.Of(problem));
        return Evaluator.Check(layout, criteria.HardRules.Where(check => check.AboutRooms).Concat(criteria.ExamDayRules)) with
        {
            Costs = Measure.Totals(criteria.Costs.Where(cost => cost.AboutRooms), layout),
        };
    }

    private (Timetable Timetable, Score Score) Before(int day)
    {
        if (!beforeByDay.TryGetValue(day, out var known))
        {
            var only = timetable with
            {
                Placements = [.. timetable.Placements.Select(one => one is not null && IsAffected(one.Slot) ? one : null)],
                Duties = Array.FindAll(timetable.Duties, duty => IsAffected(duty.Slot)),
            };
            beforeByDay[day] = known = (only, ScoreRooms(only));
        }

        return known;

        bool IsAffected(int slot) =>
            dayOf[slot] == day || (timetable.Placements[exam] is { } now && dayOf[slot] == dayOf[now.Slot]);
    }
}
