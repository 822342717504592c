using ExamPlatform.Samples;
using ExamPlatform.Scoring;

namespace ExamPlatform.ExamDay.Tests;

public class RuleCoverageTests
{
    public static TheoryData<string> Kinds => [.. RuleTypes.Names.Values];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_room_planner_sees_every_change_of_cost_that_the_evaluator_finds_in_other_rooms(string kind)
    {
        var problems = (
            from random in Enumerable.Range(1, 300).Select(RandomProblems.Make)
            where random.Rooms.Length > 0
            from rule in random.Rules
            where RuleTypes.Names[rule.GetType()] == kind
            select random with { Rules = [rule with { Weight = 1000 }] }).Take(30).ToArray();

        Assert.True(problems.Length > 0, $"Add {kind} to RandomRules.");
        var changed = problems.Count(problem =>
        {
            var (one, other) = (InRooms(problem, exam => exam % 2), InRooms(problem, exam => exam / 2 % problem.Rooms.Length));
            var (first, second) = (Evaluator.Score(problem, one), Evaluator.Score(problem, other));
            Assert.True(
                first.Raw - second.Raw == PlannersCost(problem, one) - PlannersCost(problem, other),
                $"Rooms change what {kind} costs, unknown to the planner. Derive it from RoomRule, and check its AddTo.");
            return first.Costs[kind] != second.Costs[kind];
        });

        Assert.Equal(problems[0].Rules[0] is RoomRule, changed > 0);
    }

    private static Timetable InRooms(Problem problem, Func<int, int> roomOf) => new(
        [.. problem.Exams.Select(
            (_, exam) => new Placement(exam / 3, [new(roomOf(exam), ProblemIndex.Of(problem).OwnRoomSeats(exam))]))]);

    private static long PlannersCost(Problem problem, Timetable timetable) => new RoomPlan(problem, timetable).Booked.Cost.Raw;
}
