using ExamPlatform.ExamDay;

namespace ExamPlatform.Scoring;

/// <summary>
/// Tries moves of one exam through to seats and duties, as a real move goes. Days share no rooms or duties, so only the day that
/// the exam moves to is planned for each move, and the day that it leaves is planned once.
/// </summary>
internal sealed class MoveTrial(Problem problem, Timetable timetable, int exam)
{
    private readonly int[] dayOf = DayPlanner.Days(problem);
    private readonly Dictionary<int, Score> scoresBefore = [];
    private Score? dayLeft;

    /// <summary>Gives an alternative the rooms, room costs and objections that the real move would have.</summary>
    public Alternative Complete(Placement placement, Dictionary<string, long> costs)
    {
        var planned = Replan(dayOf[placement.Slot], placement);
        var (before, after) = (ScoreBefore(dayOf[placement.Slot]), ScoreRooms(planned));
        if (timetable.Placements[exam] is { } current && dayOf[current.Slot] != dayOf[placement.Slot])
        {
            dayLeft ??= ScoreRooms(Replan(dayOf[current.Slot], placement: null));
            (before, after) = (Sum(before, ScoreBefore(dayOf[current.Slot])), Sum(after, dayLeft));
        }

        // Anyone may ask for alternatives, and naming the students here would tell them who has an accommodation.
        var roomCosts = MoveEvaluation.Difference(after.Costs, before.Costs);
        return new Alternative(
            planned.OwnRoomsOnly().Placements[exam]!,
            costs.Where(cost => !after.Costs.ContainsKey(cost.Key)).Concat(roomCosts).ToDictionary(),
            [.. after.WorseThan(before, [problem.Exams[exam].Code]).Select(breach => breach with { Students = [] })]);
    }

    private static Score Sum(Score one, Score other) =>
        new(Sum(one.Costs, other.Costs), one.Concessions, Sum(one.Broken, other.Broken), one.Students)
        {
            Breaches = [.. one.Breaches, .. other.Breaches],
        };

    private static Dictionary<string, long> Sum(IReadOnlyDictionary<string, long> one, IReadOnlyDictionary<string, long> other) =>
        one.Concat(other).AggregateBy(count => count.Key, 0L, (sum, count) => sum + count.Value).ToDictionary();

    private Timetable Only(int day) => timetable with
    {
        Placements = [.. timetable.Placements.Select(one => one is not null && dayOf[one.Slot] == day ? one : null)],
        Duties = Array.FindAll(timetable.Duties, duty => dayOf[duty.Slot] == day),
    };

    private Timetable Replan(int day, Placement? placement)
    {
        var previous = Only(day);
        return DayPlanner.Plan(problem, previous.OwnRoomsOnly().With(exam, placement), previous);
    }

    private Score ScoreBefore(int day) => scoresBefore.GetValueOrDefault(day) ?? (scoresBefore[day] = ScoreRooms(Only(day)));

    private Score ScoreRooms(Timetable day)
    {
        var (layout, criteria) = (new Layout(problem, day), Criteria.Of(problem));
        var score = Evaluator.Check(layout, criteria.HardRules.Where(check => check.AboutRooms).Concat(criteria.ExamDayRules));
        return score with { Costs = Measure.Totals(criteria.Costs.Where(cost => cost.AboutRooms), layout) };
    }
}
