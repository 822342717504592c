namespace ExamPlatform.Solver.Tests;

public sealed class SearchTests
{
    [Fact]
    public void No_problem_that_a_quick_proof_calls_impossible_is_ever_solved()
    {
        var impossible =
            Enumerable.Range(1, 400).Select(RandomProblems.Make).Where(problem => QuickProofs.Find(problem) is not []).ToArray();

        Assert.InRange(impossible.Length, 10, 390);
        Assert.All(impossible, problem => Assert.NotEqual(0, Solve(problem).Unplaced()));
    }

    [Fact]
    public void Extra_time_in_one_exam_keeps_only_that_exam_from_running_into_the_next()
    {
        Slot At(int hour) => new($"{hour}", 1, hour) { Start = new DateTime(2027, 1, 11, hour, 0, 0), Minutes = 120 };
        Problem Granting(int exam) => new(
            [new("A") { Minutes = 120 }, new("B") { Minutes = 120 }],
            [At(9), At(11)],
            [],
            [new(0, [0, 1]) { ExamAccommodations = [new(exam, new() { ExtraPercent = 50 })] }]);

        Assert.Equal([1, 0], Solve(Granting(0)).Slots());
        Assert.Equal([0, 1], Solve(Granting(1)).Slots());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_seed_and_a_number_of_moves_give_the_same_timetable_again(int threads)
    {
        Placement[] Run(ulong seed) => Solve(University, 300_000, new() { Seed = seed, Threads = threads }).Placements;

        Assert.Equal(Run(7), Run(7));
        Assert.NotEqual(Run(7), Run(8));
    }

    [Fact]
    public void The_search_improves_on_the_construction_and_its_best_never_worsens()
    {
        var reports = new List<SearchProgress>();
        var timetable = Solve(University, 1_000_000, new() { Progress = reports.Add });

        Assert.Equal(0, timetable.Unplaced());
        reports.RemoveAll(report => report.BestRaw is null);
        Assert.Equal(reports.Select(report => report.BestRaw).OrderDescending(), reports.Select(report => report.BestRaw));
        Assert.True(reports[^1].BestRaw < 0.8 * reports[0].BestRaw);
    }

    [Fact]
    public void A_search_that_is_stopped_keeps_its_best_so_far()
    {
        using var stop = new CancellationTokenSource();
        var seen = new List<long>();
        void Watch(SearchProgress now)
        {
            seen.AddRange(now.BestRaw is { } raw ? [raw] : []);
            if (seen.Count == 2)
            {
                stop.Cancel();
            }
        }

        var result = Search.Run(University, new() { Time = TimeSpan.FromHours(1), Progress = Watch }, stop.Token);

        Assert.Equal(0, Checked(University, result).Unplaced());
        Assert.Equal(seen.Min(), result.Raw);
    }

    [Fact]
    public void A_small_problem_gets_the_cheapest_timetable_there_is()
    {
        var problem = Sitting("ABC", "ABD", "BCE", "CDE", "AE", "AB") with { Slots = Days(2) };
        var everyTimetable = Enumerable.Range(0, 6 * 6 * 6 * 6 * 6)
            .Select(number => problem.Score(number % 6, number / 6 % 6, number / 36 % 6, number / 216 % 6, number / 1296));

        Assert.Equal(
            everyTimetable.Where(score => score.Feasible).Min(score => score.Raw), Evaluator.Score(problem, Solve(problem)).Raw);
    }

    [Fact]
    public void One_unplaceable_exam_does_not_crowd_the_others_into_the_first_days()
    {
        var problem = Sitting("ABC", "D", "D", "D").WithRooms(2).With(new Settings { SplitExams = false });

        var timetable = Solve(problem);

        Assert.Null(timetable.Placements[D]);
        Assert.Equal(1, timetable.Unplaced());
        Assert.Equal(0, Evaluator.Score(problem, timetable).Raw);
    }

    [Fact]
    public void Three_exams_of_one_student_in_two_days_at_one_a_day_leave_one_out() =>
        Assert.Equal(1, Solve(Sitting("ABC").With(new MostExams(1, 1)) with { Slots = Days(2) }).Unplaced());

    [Fact]
    public void Exams_that_must_share_a_slot_but_share_a_student_lose_only_one() =>
        Assert.Equal(1, Solve(Sitting("AB", "C").With(new SameSlot([A, B, C]))).Unplaced());

    [Fact]
    public void A_problem_with_no_slots_leaves_everything_unplaced() =>
        Assert.Equal(2, Solve(Sitting("AB") with { Slots = [] }).Unplaced());

    [Fact]
    public void The_largest_weights_do_not_outweigh_a_hard_rule()
    {
        var problem = Sitting([.. Enumerable.Repeat("ABC", 3000)])
            .With(new MinimumGap(10_000) { Weight = 1_000_000 }, new Early([A, B, C]) { Weight = 1_000_000 });

        Assert.Equal(0, Solve(problem).Unplaced());
    }

    [Fact]
    public void Equation_9_as_printed_counts_each_of_two_exams_that_share_a_slot()
    {
        var problem = Sitting("AC", "BC").With(new SameSlot([A, B]))
            .With(new Settings { ThreeInARow = ThreeInARow.BarredAsPrinted });

        Assert.Equal(1, Solve(problem with { Slots = Days(1)[..2] }).Unplaced());
    }

    [Fact]
    public void A_pinned_exam_outlasts_one_that_must_share_its_slot_and_cannot()
    {
        var problem = Sized(3, 3).With(new SameSlot([A, B])).With(new Settings { SeatLimit = 5 });
        var start = new Timetable([In(4) with { Pinned = true }, null]);

        Assert.Equal(start.Placements, Solve(problem, options: new() { Start = start }).Placements);
    }

    [Fact]
    public void A_pinned_exam_keeps_its_slot_and_room()
    {
        var problem = Sitting("AB", "AC").WithRooms(5, 50);
        var pinned = In(7, (1, 2)) with { Pinned = true };

        Assert.Equal(pinned, Solve(problem, options: new() { Start = Timetable.Empty(problem).With(A, pinned) }).Placements[A]);
    }

    [Fact]
    public void A_second_calendar_is_scheduled_around_a_main_timetable_that_stays_as_it_is()
    {
        var law = University.Exams.Select(exam => exam.Calendar).First(calendar => calendar != "");
        var whole = Solve(University, 200_000);
        var main = new Timetable(
            [.. whole.Placements.Select((place, exam) => University.Exams[exam].Calendar == law ? null : place)]);

        var both = Solve(University, 200_000, new() { Start = main, Calendar = law });

        Assert.Equal(0, both.Unplaced());
        Assert.All(main.Placements.Zip(both.Placements), pair => Assert.Equal(pair.First ?? pair.Second, pair.Second));
    }
}
