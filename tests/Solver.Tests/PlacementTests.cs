namespace ExamPlatform.Solver.Tests;

/// <summary>Problems in which it is hard, or impossible, to place every exam.</summary>
public sealed class PlacementTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 10)];

    [Fact]
    public void Every_tiny_problem_that_has_a_timetable_is_solved()
    {
        var outcomes = Enumerable.Range(1, 1500).AsParallel().Select(seed =>
        {
            var problem = RandomProblems.Tiny(seed);
            var solved = Solve(problem, options: new() { Seed = (ulong)seed }).Unplaced() == 0;
            return (Seed: seed, Solved: solved, Missed: !solved && Exhaustive.HasTimetable(problem), problem.Rules);
        }).ToArray();

        Assert.Empty(outcomes.Where(outcome => outcome.Missed).Select(outcome => outcome.Seed));
        Assert.InRange(outcomes.Count(outcome => outcome.Solved), 300, 1200);
        Assert.Empty(RuleTypes.Names.Keys.Except(outcomes.Where(outcome => outcome.Solved).SelectMany(outcome => outcome.Rules)
            .Where(rule => rule.Weight is null).Select(rule => rule.GetType())));
    }

    [Fact]
    public void Exhaustive_search_finds_a_timetable_wherever_the_solver_does() => Assert.All(
        Enumerable.Range(1, 100).Select(RandomProblems.Tiny).Where(problem => Solve(problem).Unplaced() == 0),
        problem => Assert.True(Exhaustive.HasTimetable(problem)));

    [Fact]
    public void Larger_random_problems_have_every_exam_placed_but_those_proved_impossible() => Assert.Empty(
        from seed in Enumerable.Range(1, 150).AsParallel()
        let problem = RandomProblems.Make(seed)
        from obstacle in Obstacles.Find(problem, Solve(problem, moves: 100_000))
        where !obstacle.Proved
        select $"Seed {seed}: {obstacle.Message}");

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Two_exams_leave_the_middle_day_so_that_a_third_has_its_rest_day(int seed)
    {
        var problem = Sitting("AB", "BC").With(new MostExams(1, 2)) with { Slots = Days(3) };

        Assert.Equal(0, Solve(problem, options: new() { Seed = (ulong)seed }).Unplaced());
        Assert.Equal(0, Repaired(problem, At(3, null, 4), (ulong)seed).Unplaced());
    }

    [Fact]
    public void Three_small_exams_are_left_out_rather_than_one_large()
    {
        var problem = Sitting("AB", "AC", "AD", "A", "A", "A", "A", "A") with { Slots = Days(1)[..1] };

        Assert.Equal([0, -1, -1, -1], Solve(problem).Slots());
    }

    [Fact]
    public void One_exam_is_left_out_rather_than_two_that_have_more_candidates_between_them()
    {
        var problem = Sitting("AB", "AC", "A", "A", "B", "B", "C", "C") with { Slots = Days(1)[..1] };

        Assert.Equal([-1, 0, 0], Solve(problem).Slots());
    }

    [Fact]
    public void A_search_that_cannot_place_every_exam_spends_its_whole_budget_trying()
    {
        var problem = Sitting("AB") with { Slots = Days(1)[..1] };

        var result = Search.Run(problem, new() { Moves = 1_000_000 }, CancellationToken.None);

        Assert.InRange(result.MovesTried, 950_000, 1_050_000);
    }

    [Fact]
    public void With_too_few_slots_the_largest_exams_are_kept_and_the_budget_is_not_overrun()
    {
        var problem = University with { Slots = University.Slots[..8], Rooms = [], Rules = [], Staff = [], Settings = new() };
        var index = ProblemIndex.Of(problem);

        var result = Search.Run(problem, new() { Moves = 1_000_000 }, CancellationToken.None);

        var placed = Checked(problem, result).Placements.Index().Where(exam => problem.Exams[exam.Index].Calendar == "")
            .ToLookup(exam => exam.Item is not null, exam => index.Headcount(exam.Index));
        Assert.True(placed[false].Average() < placed[true].Average());
        Assert.InRange(result.MovesTried, 0, 1_100_000);
    }
}
