namespace ExamPlatform.Scoring.Tests;

public sealed class ObstacleTests
{
    [Fact]
    public void A_complete_timetable_has_none() => Assert.Empty(Obstacles.Find(Sitting("AB"), At(0, 1)));

    [Fact]
    public void Exams_that_must_start_together_are_tried_together()
    {
        var problem = Sitting("AC", "BD").With(new SameSlot([A, B]) { Source = "rules.csv row 2" }) with { Slots = Days(1)[..2] };

        var obstacle = Assert.Single(Obstacles.Find(problem, new([null, null, In(0) with { Pinned = true }, In(1)])));

        Assert.Equal(
            "No slot was found for A and B in the time, but it is not proved that none exists. "
            + "They must start together, by same-slot (rules.csv row 2). Of 2 slots, 2 are blocked: 2 by clash. "
            + "Slot s0 comes nearest: A and C are both in slot s0 for 1 student. C is pinned.",
            obstacle.Message);
        Assert.Equal(["clash", "same-slot"], obstacle.Rules);
    }

    [Fact]
    public void A_pin_is_called_a_pin()
    {
        var problem = Sitting("AB").With(new AllowedSlots([A], [0]) { Pin = true, Source = "rules.csv row 2" });

        var obstacle = Assert.Single(Obstacles.Find(problem, new([null, In(0) with { Pinned = true }])));

        Assert.Equal(["clash", "pin (rules.csv row 2)", "pin (B is pinned)"], obstacle.Rules);
    }

    [Fact]
    public void With_no_time_only_the_largest_exam_is_looked_into_and_the_others_are_named()
    {
        var obstacles = Obstacles.Find(Sized(1, 3, 2), At(null, null, null), TimeSpan.Zero);

        Assert.Equal([["B"], ["C", "A"]], obstacles.Select(obstacle => obstacle.Exams));
    }

    [Fact]
    public void Three_exams_of_one_student_in_two_days_at_most_one_a_day_are_named()
    {
        var problem = Sitting("AD", "BE", "ABC", "CE").With(new MostExams(1, 1) { Source = "rules.csv row 2" });
        problem = problem with { Slots = Days(2) };

        var obstacle = Proved(problem, At(0, 3, null, 4, 1), "ABC", "most-exams (rules.csv row 2)");

        Assert.Equal([2], obstacle.Students);
        Assert.Equal(
            "Proved impossible. One student sits A, B and C, but the slots open to them let a student sit at most 2. "
            + "Rule: most-exams (rules.csv row 2).",
            obstacle.Message);
    }

    [Fact]
    public void A_load_too_large_to_search_is_proved_by_counting() =>
        Proved(Sitting("ABCDEFGHIJK"), At(0, 1, 3, 4, 6, 7, 9, 10, 12, 13, null), "ABCDEFGHIJK", "clash", "three-in-a-row");

    [Fact]
    public void More_exams_that_clash_pairwise_than_slots_are_named()
    {
        var problem = Sitting("AB", "AC", "AD", "BC", "BD", "CD", "DE") with { Slots = Days(1) };

        Assert.Equal([0, 1, 2, 3, 4, 5], Proved(problem, At(0, 1, 2, null, 0), "ABCD", "clash").Students);
    }

    [Fact]
    public void An_odd_ring_in_two_slots_is_proved_by_search()
    {
        var problem = Sitting("AB", "BC", "CD", "DE", "AE", "EF") with { Slots = Days(1)[..2] };

        Assert.Equal([0, 1, 2, 3, 4], Proved(problem, At(0, 1, 0, 1, null, 0), "ABCDE", "clash").Students);
    }

    [Fact]
    public void Only_the_rules_that_matter_are_named()
    {
        var problem = Sitting("AB", "C").With(new Before(C, A), new SameSlot([A, B]), new BarredSlots([B], [4]));

        Assert.Equal([0], Proved(problem, At(1, null, 0), "AB", "clash", "same-slot").Students);
    }

    [Fact]
    public void A_circle_of_order_is_proved_however_many_slots_there_are()
    {
        var problem = Sized(1, 1, 1, 1).With(new Before(A, B), new Before(B, C), new Before(C, D), new Before(D, A));

        Proved(problem with { Slots = Days(40) }, At(0, 1, 2, null), "ABCD", "before");
    }

    [Fact]
    public void A_pin_can_be_the_cause()
    {
        var timetable = new Timetable([In(0) with { Pinned = true }, null]);

        Proved(Sitting("AB").With(new Before(B, A)), timetable, "AB", "before", "pin (A is pinned)");
    }

    [Fact]
    public void An_exam_larger_than_all_the_rooms_is_named_alone() =>
        Proved(Sized(1, 9).WithRooms(4, 4), new([In(0, (0, 1)), null]), "B", "room-capacity");

    [Fact]
    public void Exams_that_must_start_together_can_lack_the_rooms() => Proved(
        Sized(1, 1).WithRooms(4).With(new SameSlot([A, B]), new AloneInRoom([A])),
        new([In(0, (0, 1)), null]), "AB", "same-slot", "alone-in-room");

    [Fact]
    public void Too_few_seats_in_all_is_said_once()
    {
        var problem = Sized(4, 4, 4, 4, 4).With(new Settings { SeatLimit = 5 }) with { Slots = Days(1) };

        var obstacle = Assert.Single(Obstacles.Find(problem, At(0, 1, 2, null, null)));

        Assert.Equal(
            "Proved impossible. The exams need 20 seats, but 3 slots of 5 can give only 15. Rule: seat-limit.", obstacle.Message);
    }

    [Fact]
    public void Exams_confined_to_a_few_slots_can_lack_the_seats() => Proved(
        Sized(4, 4, 4, 1).WithRooms(5).With(new AllowedSlots([A, B, C], [0, 1])),
        new([In(0, (0, 4)), In(1, (0, 4)), null, In(2, (0, 1))]), "ABC", "room-capacity", "allowed-slots");

    [Fact]
    public void What_another_arrangement_would_mend_is_only_not_found()
    {
        var obstacle = Assert.Single(Obstacles.Find(Sitting("AC", "BC") with { Slots = Days(1)[..2] }, At(0, 1, null)));

        Assert.False(obstacle.Proved);
        Assert.Equal(["C", "A"], obstacle.Exams);
        Assert.StartsWith("No slot was found for C in the time, but it is not proved that none exists.", obstacle.Message);
    }

    [Fact]
    public void A_problem_with_a_timetable_is_never_proved_impossible()
    {
        var feasible = 0;
        for (var seed = 0; seed < 80; seed++)
        {
            // Few slots, so that the counts come close to their limits.
            var problem = RandomProblems.Make(seed);
            problem = problem.With(
                [.. problem.Rules.Select(rule => rule with { Weight = null }), Confined(problem, 8 + (seed % 9))]);
            var timetable = Greedy(problem);
            if (Evaluator.Score(problem, timetable).Feasible)
            {
                feasible++;
                Assert.DoesNotContain(Obstacles.Find(problem, timetable.With(seed % 6, null)), obstacle => obstacle.Proved);
            }
        }

        Assert.InRange(feasible, 8, 80);

        static Rule Confined(Problem problem, int slots) =>
            new AllowedSlots([.. Enumerable.Range(0, problem.Exams.Length)], [.. Enumerable.Range(0, slots)]);
    }

    private static Timetable Greedy(Problem problem) => Enumerable.Range(0, problem.Exams.Length).Aggregate(
        Timetable.Empty(problem),
        (partial, exam) =>
            partial.With(exam, Array.Find(Explainer.Alternatives(problem, partial, exam), slot => slot.Feasible)?.Placement));

    private static Obstacle Proved(Problem problem, Timetable timetable, string exams, params string[] rules)
    {
        var obstacle = Assert.Single(Obstacles.Find(problem, timetable));
        Assert.True(obstacle.Proved, obstacle.Message);
        Assert.Equal(exams, string.Concat(obstacle.Exams));
        Assert.Equal(rules, obstacle.Rules);
        return obstacle;
    }
}
