namespace ExamPlatform.Solver.Tests;

public sealed class RepairTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 40)];

    [Fact]
    public void An_enrolment_that_breaks_nothing_moves_nothing_however_costly_the_timetable()
    {
        var problem = Sitting("AB", "AB", "A").WithRooms(5, 50);

        var repaired = Repaired(problem, new([In(0, (1, 2)), In(1, (1, 2))]));

        Assert.Equal([In(0, (1, 3)), In(1, (1, 2))], repaired.Placements);
    }

    [Fact]
    public void A_new_clash_moves_the_smaller_exam_to_where_it_costs_nothing()
    {
        var problem = Sitting("AB", "A", "A", "A", "BC");

        var repaired = Repaired(problem, At(0, 0, 14));

        Assert.Equal((0, 14), (repaired.Placements[A].Slot, repaired.Placements[C].Slot));
        Assert.Equal(0, Evaluator.Score(problem, repaired).Raw);
    }

    [Fact]
    public void One_exam_moves_rather_than_the_two_that_it_clashes_with() =>
        Assert.Equal([0, 0], Repaired(Sitting("AB", "AC", "A", "A"), At(0, 0, 0)).Slots()[1..]);

    [Fact]
    public void A_pinned_exam_stays_though_it_is_the_smaller()
    {
        var pinned = In(0) with { Pinned = true };

        Assert.Equal(pinned, Repaired(Sitting("AB", "A", "A"), new([In(0), pinned])).Placements[B]);
    }

    [Fact]
    public void An_overfull_room_is_repaired_by_one_change_of_room_within_the_slot()
    {
        var repaired = Repaired(Sized(8, 3, 1).WithRooms(10, 4), new([In(0, (0, 6)), In(0, (0, 3)), In(0, (0, 1))]));

        Assert.Equal([In(0, (0, 8)), In(0, (1, 3)), In(0, (0, 1))], repaired.Placements);
    }

    [Fact]
    public void A_split_exam_takes_a_late_student_where_it_has_a_free_seat() => Assert.Equal(
        In(0, (0, 10), (1, 3)), Repaired(Sized(13).WithRooms(10, 10), new([In(0, (0, 10), (1, 2))])).Placements[A]);

    [Fact]
    public void An_exam_that_outgrows_every_room_is_split_in_its_slot() =>
        Assert.Equal(In(4, (0, 10), (1, 1)), Repaired(Sized(11).WithRooms(10, 5), new([In(4, (0, 10))])).Placements[A]);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_feasible_timetable_is_left_alone_and_any_other_is_made_feasible(int seed)
    {
        var problem = RandomProblems.Make(seed);
        var solved = Solve(problem);

        if (solved.Unplaced() == 0)
        {
            Assert.Equal(solved.Placements, Repaired(problem, solved).Placements);
        }

        Assert.InRange(Repaired(problem, Scattered(problem, seed)).Unplaced(), 0, solved.Unplaced());
    }
}
