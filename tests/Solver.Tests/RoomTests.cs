namespace ExamPlatform.Solver.Tests;

public sealed class RoomTests
{
    [Fact]
    public void An_exam_larger_than_any_room_fills_the_largest_first() => Assert.Equal(
        [new RoomShare(2, 80), new RoomShare(1, 20)], Solve(Sized(100).WithRooms(10, 30, 80)).Placements[A].Rooms);

    [Theory]
    [InlineData(210)]
    [InlineData(25, 25, 25, 25, 25, 25, 25, 25, 25)]
    [InlineData(30, 30, 30, 30, 30, 30, 30, 30)]
    [InlineData(70, 70, 70, 30)]
    public void Six_rooms_of_40_seat_whatever_fits_in_240_seats(params int[] sizes) =>
        Assert.Equal(0, Solve(Sized(sizes).WithRooms(40, 40, 40, 40, 40, 40) with { Slots = Days(1)[..1] }).Unplaced());

    [Fact]
    public void No_exam_is_split_where_another_slot_has_a_room_for_it() => Assert.All(
        Solve(Sized(25, 25, 25, 25, 25, 25).WithRooms(40, 40) with { Slots = Days(1) }).Placements,
        placement => Assert.Single(placement.Rooms));

    [Fact]
    public void An_exam_is_split_round_a_closed_room()
    {
        var problem = Sized(50).WithRooms(60, 30, 30).With(new RoomClosure([0], [0])) with { Slots = Days(1)[..1] };

        Assert.Equal([1, 2], Solve(problem).Placements[A].Rooms.Select(share => share.Room).Order());
    }

    [Fact]
    public void Large_exams_share_a_slot_though_only_one_can_have_the_largest_rooms()
    {
        var problem = Sized(80, 80).WithRooms(40, 40, 20, 20, 20, 20) with { Slots = Days(1)[..1] };

        Assert.Equal(0, Solve(problem).Unplaced());
    }

    [Fact]
    public void An_exam_that_extra_time_takes_into_a_closure_gets_another_room()
    {
        var problem = Sized(3).WithRooms(5, 50).With(new RoomClosure([0], [1])) with { Slots = Days(1)[..2] };
        problem = problem.With([.. problem.Rules, new AllowedSlots([A], [0])]);

        Assert.Equal(In(0, (0, 3)), Solve(problem.Granting(0, new() { ExtraMinutes = 60 })).Placements[A]);
        Assert.Equal(In(0, (1, 3)), Solve(problem.Granting(0, new() { ExtraMinutes = 61 })).Placements[A]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_pinned_exam_keeps_its_room_though_another_exam_is_then_left_out(bool splitExams)
    {
        var problem = Sized(3, 10).WithRooms(10, 3).With(new AloneInRoom([B])).With(new Settings { SplitExams = splitExams });
        var start = new Timetable([In(0, (0, 3)) with { Pinned = true }, null]);

        Assert.Equal(start.Placements, Solve(problem with { Slots = Days(1)[..1] }, options: new() { Start = start }).Placements);
    }

    [Fact]
    public void Of_two_pinned_exams_that_overfill_a_room_only_one_leaves_it()
    {
        var problem = Sized(6, 6).WithRooms(10, 6, 6);
        var start = new Timetable([In(0, (0, 6)) with { Pinned = true }, In(0, (0, 6)) with { Pinned = true }]);

        var solved = Solve(problem, options: new() { Start = start });

        Assert.Equal([0, 0], solved.Slots());
        Assert.Single(solved.Placements, placement => placement.Rooms[0].Room == 0);
    }

    [Fact]
    public void Exams_of_90_and_120_minutes_share_a_start_and_a_room()
    {
        var problem = Sized(5, 5).WithRooms(10) with
        {
            Slots = Days(1)[..1],
            Exams = [new("A") { Minutes = 90 }, new("B") { Minutes = 120 }],
        };

        Assert.Equal([In(0, (0, 5)), In(0, (0, 5))], Solve(problem).Placements);
    }

    [Fact]
    public void An_exam_with_no_candidates_is_kept_out_of_an_isolated_exams_room()
    {
        var problem = Sized(3, 0, 1).WithRooms(10, 10).With(new AloneInRoom([A])) with { Slots = Days(1)[..1] };

        var rooms = Solve(problem).Placements.Select(placement => placement.Rooms[0].Room).ToArray();

        Assert.NotEqual(rooms[A], rooms[B]);
    }
}
