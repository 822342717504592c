using ExamPlatform.ExamDay;

namespace ExamPlatform.Solver.Tests;

/// <summary>
/// Slots are chosen so that exam day has the invigilators and rooms that it needs. Every exam would rather be early.
/// </summary>
public sealed class StaffTests
{
    private static readonly int[] Monday = [0, 1, 2];

    [Fact]
    public void No_exam_is_put_where_every_invigilator_is_away()
    {
        var problem = Early(Sized(5, 5).WithRooms(10)) with { Staff = [new("T") { UnavailableSlots = Monday }] };

        Assert.Equal([3, 3], Planned(problem).Slots());
    }

    [Fact]
    public void No_more_rooms_are_opened_at_once_than_there_are_invigilators()
    {
        var problem = Early(Sized(8, 8, 8).WithRooms(10, 10, 10)) with { Staff = [new("T"), new("U")] };

        Assert.Equal([0, 0, 1], Planned(problem).Slots().Order());
    }

    [Fact]
    public void No_more_rooms_are_opened_at_once_than_there_are_chiefs()
    {
        var problem = Early(Sized(8, 8).WithRooms(10, 10)) with { Staff = [new("T"), new("U") { CanBeChief = false }] };

        Assert.Equal([0, 1], Planned(problem).Slots().Order());
    }

    [Fact]
    public void A_day_gets_no_more_duties_than_the_staff_may_take()
    {
        var problem = Early(Sized(8, 8, 8).WithRooms(10)) with { Staff = [new("T")] };

        Assert.Equal([0, 1, 3], Planned(problem).Slots().Order());
    }

    [Fact]
    public void An_exam_that_cannot_be_staffed_is_still_placed()
    {
        var problem = Sized(8, 8).WithRooms(10, 10) with { Staff = [new("T")], Slots = Days(1)[..1] };

        Assert.Equal([0, 0], Solve(problem).Slots());
    }

    [Fact]
    public void Students_who_each_need_a_room_alone_are_not_all_given_one_slot()
    {
        var problem = Early(Sized(3, 3)).Granting(0, new() { RoomAlone = true }).Granting(3, new() { RoomAlone = true }) with
        {
            Rooms = [new("Hall", 10), new("Study", 1) { Reserved = true }],
        };

        Assert.Equal([0, 1], Planned(problem).Slots().Order());
    }

    [Fact]
    public void A_student_who_needs_an_accessible_room_is_not_given_a_slot_in_which_it_is_closed()
    {
        var problem = Sized(3).With(new Early([A]) { Weight = 1 }, new RoomClosure([1], Monday))
            .Granting(0, new() { AccessibleRoom = true }) with
        {
            Rooms = [new("Hall", 10), new("Ground", 1) { Reserved = true, Accessible = true }],
        };

        Assert.Equal([3], Planned(problem).Slots());
    }

    [Fact]
    public void An_exam_is_not_put_where_extra_time_outlasts_the_staff_and_a_repair_moves_it_from_there()
    {
        var problem = Early(Sized(3).WithRooms(10)).Granting(0, new() { ExtraMinutes = 30 }) with
        {
            Staff = [new("T") { Cutoffs = [new(Slot: 0, Minutes: 120)] }],
        };

        Assert.Equal([1], Planned(problem).Slots());
        Assert.Equal([1], Repaired(problem, new([In(0, (0, 3))])).Slots());
    }

    [Fact]
    public void An_exam_is_not_put_where_extra_time_outlasts_the_only_room_for_a_student_alone()
    {
        var problem = Sized(3).With(new Early([A]) { Weight = 1 }, new RoomClosure([1], []) { Cutoffs = [new(0, 120)] })
            .Granting(0, new() { RoomAlone = true, ExtraMinutes = 30 }) with
        {
            Rooms = [new("Hall", 10), new("Study", 1) { Reserved = true }],
        };

        Assert.Equal([1], Planned(problem).Slots());
    }

    [Fact]
    public void An_exam_waits_for_the_lecturer_who_must_invigilate_it() =>
        Assert.Equal([3], Planned(TaughtBy(new("T") { UnavailableSlots = Monday }, Sized(1))).Slots());

    [Fact]
    public void A_lecturer_who_must_invigilate_has_no_two_exams_at_once_nor_more_in_a_day_than_their_limit() =>
        Assert.Equal([0, 1, 3], Planned(TaughtBy(new("T"), Sized(1, 1, 1))).Slots().Order());

    [Fact]
    public void A_repair_moves_the_one_exam_that_cures_a_shortage()
    {
        var problem = Sized(8, 4, 8).WithRooms(10, 5) with { Staff = [new("T"), new("U") { UnavailableSlots = Monday }] };
        var before = new Timetable([In(0, (0, 8)), In(0, (1, 4)), In(6, (0, 8))]);

        var after = Repaired(problem, before);

        Evaluator.Score(problem, DayPlanner.Plan(problem, after, null)).Keeps();
        Assert.Equal([before.Placements[A], before.Placements[C]], [after.Placements[A], after.Placements[C]]);
    }

    /// <summary>The estimate gives the student a room of their own, but the exam's room is small enough.</summary>
    [Fact]
    public void A_repair_moves_nothing_for_a_shortage_that_is_only_estimated()
    {
        var problem = Sized(3).WithRooms(10, 10).Granting(0, new() { SmallRoom = true }) with
        {
            Staff = [new("T"), new("U") { UnavailableSlots = Monday }],
        };
        var before = new Timetable([In(0, (0, 2))]);

        Assert.Equal(before.Placements, Repaired(problem, before).Placements);
    }

    private static Problem Early(Problem problem) =>
        problem.With(new Early([.. Enumerable.Range(0, problem.Exams.Length)]) { Weight = 100 });

    private static Problem TaughtBy(Invigilator lecturer, Problem problem) => Early(problem).WithRooms(10) with
    {
        Staff = [lecturer, new("Other"), new("Another")],
        Exams = [.. problem.Exams.Select(exam => exam with { Lecturers = [lecturer.Code] })],
        Settings = new() { Invigilation = new() { OwnExam = OwnExam.Must } },
    };

    private static Timetable Planned(Problem problem)
    {
        var planned = DayPlanner.Plan(problem, RoomPlanner.Improve(problem, Solve(problem), new()), null);
        Evaluator.Score(problem, planned).Keeps();
        return planned;
    }
}
