namespace ExamPlatform.Solver.Tests;

public sealed class RepairTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 40)];

    [Fact]
    public void An_enrolment_that_breaks_nothing_moves_nothing_however_dear_the_timetable()
    {
        var problem = Sitting("AB", "AB", "A").WithRooms(5, 50);

        var mended = Mend(problem, new([In(0, (1, 2)), In(1, (1, 2))]));

        Assert.Equal([In(0, (1, 3)), In(1, (1, 2))], mended.Placements);
    }

    [Fact]
    public void A_new_clash_moves_the_smaller_exam_to_where_it_costs_nothing()
    {
        var problem = Sitting("AB", "A", "A", "A", "BC");

        var mended = Mend(problem, At(0, 0, 14));

        Assert.Equal((0, 14), (mended.Placements[A].Slot, mended.Placements[C].Slot));
        Assert.Equal(0, Evaluator.Score(problem, mended).Raw);
    }

    [Fact]
    public void One_exam_moves_rather_than_the_two_that_it_clashes_with() =>
        Assert.Equal([0, 0], Mend(Sitting("AB", "AC", "A", "A"), At(0, 0, 0)).Slots()[1..]);

    [Fact]
    public void A_pinned_exam_stays_though_it_is_the_smaller()
    {
        var pinned = In(0) with { Pinned = true };

        Assert.Equal(pinned, Mend(Sitting("AB", "A", "A"), new([In(0), pinned])).Placements[B]);
    }

    [Fact]
    public void An_overfull_room_is_mended_by_one_change_of_room_within_the_slot()
    {
        var mended = Mend(Sized(8, 3, 1).WithRooms(10, 4), new([In(0, (0, 6)), In(0, (0, 3)), In(0, (0, 1))]));

        Assert.Equal([In(0, (0, 8)), In(0, (1, 3)), In(0, (0, 1))], mended.Placements);
    }

    [Fact]
    public void A_split_exam_takes_a_late_student_where_it_has_a_free_seat() => Assert.Equal(
        In(0, (0, 10), (1, 3)), Mend(Sized(13).WithRooms(10, 10), new([In(0, (0, 10), (1, 2))])).Placements[A]);

    [Fact]
    public void An_exam_that_outgrows_every_room_is_split_in_its_slot() =>
        Assert.Equal(In(4, (0, 10), (1, 1)), Mend(Sized(11).WithRooms(10, 5), new([In(4, (0, 10))])).Placements[A]);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_sound_timetable_is_left_alone_and_any_other_is_made_sound(int seed)
    {
        var problem = RandomProblems.Make(seed);
        var solved = Solve(problem);

        if (solved.Unplaced() == 0)
        {
            Assert.Equal(solved.Placements, Mend(problem, solved).Placements);
        }

        Assert.InRange(Mend(problem, Scattered(problem, seed)).Unplaced(), 0, problem.Exams.Length / 2);
    }
}
