namespace ExamPlatform.ExamDay.Tests;

public class MovingAndFittingTests
{
    [Fact]
    public void A_moved_exam_keeps_its_room_if_that_is_free_and_as_good_as_any_and_otherwise_takes_another()
    {
        var sketch = new Sketch(new("A", 40), new("B", 40));
        var exam = sketch.Exam(0, 1, 30);
        var other = sketch.Exam(4, 1, 30);

        Assert.Equal([1], sketch.Kept(RoomPlanner.Move(sketch.Problem, sketch.Timetable, exam, 3, null)).RoomsOf(exam));
        var moved = sketch.Kept(RoomPlanner.Move(sketch.Problem, sketch.Timetable, exam, 4, null));
        Assert.Equal(new Placement(4, [new(0, 30)]), moved.Placements[exam]);
        Assert.Equal(sketch.Timetable.Placements[other], moved.Placements[other]);
    }

    [Fact]
    public void A_moved_exam_joins_the_room_that_its_students_are_in_just_before()
    {
        var sketch = new Sketch(new("A", 40), new("B", 100));
        var (before, exam) = (sketch.Exam(0, 1, 30), sketch.Exam(5, 0, 30));
        sketch.InCommon(before, exam, 3);

        Assert.Equal([1], RoomPlanner.Move(sketch.Problem, sketch.Timetable, exam, 1, null).RoomsOf(exam));
    }

    [Fact]
    public void A_moved_exam_leaves_a_student_seated_apart_in_peace_if_it_can()
    {
        var sketch = new Sketch(new("A", 100), new("B", 20), new("C", 30));
        var (host, exam) = (sketch.Exam(0, 0, 100), sketch.Exam(5, 1, 10));
        var alone = sketch.Enrol(host, new() { RoomAlone = true });
        var planned = sketch.Plan();

        Assert.Equal(1, planned.SeatGivenTo(host, alone).Room);
        Assert.Equal([2], RoomPlanner.Move(sketch.Problem, planned, exam, 0, null).RoomsOf(exam));
    }

    [Fact]
    public void Named_rooms_are_filled_largest_first_around_those_already_there()
    {
        var sketch = new Sketch(new("A", 40) { Group = "G" }, new("B", 60) { Group = "G" }, new("C", 100));
        var exam = sketch.Exam(0, 2, 70);
        sketch.Exam(3, 1, 10);

        var moved = sketch.Kept(RoomPlanner.Move(sketch.Problem, sketch.Timetable, exam, 3, [0, 1]));

        Assert.Equal([new(1, 50), new(0, 20)], moved.Placements[exam].Rooms);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(new[] { 1 })]
    public void A_move_that_does_not_fit_is_refused_for_capacity_alone(int[]? rooms)
    {
        var sketch = new Sketch(new("A", 50), new("B", 10));
        var exam = sketch.Exam(0, 0, 40);
        sketch.Exam(3, 0, 45);

        var moved = RoomPlanner.Move(sketch.Problem, sketch.Timetable, exam, 3, rooms);

        Assert.Equal(["room-capacity"], sketch.Score(moved).Broken.Keys);
    }

    [Fact]
    public void An_exam_that_shrinks_gives_up_its_last_room()
    {
        var sketch = new Sketch(new("A", 10) { Group = "G" }, new("B", 10) { Group = "G" });
        var exam = sketch.Exam(0, [new(0, 10), new(1, 1)]);
        sketch.Withdraw(3);
        sketch.Withdraw(4);

        Assert.Equal([new(0, 9)], RoomPlanner.Fit(sketch.Problem, sketch.Timetable).Placements[exam].Rooms);
    }

    [Fact]
    public void An_exam_that_grows_takes_the_free_seats_of_its_rooms_and_then_overfills_them()
    {
        var sketch = new Sketch(new("A", 10) { Group = "G" }, new("B", 10) { Group = "G" }, new("Hall", 99));
        var exam = sketch.Exam(0, [new(0, 10), new(1, 9)]);
        sketch.Enrol(exam);
        Assert.Equal([new(0, 10), new(1, 10)], RoomPlanner.Fit(sketch.Problem, sketch.Timetable).Placements[exam].Rooms);

        sketch.Enrol(exam);
        Assert.Equal(["room-capacity"], sketch.Score(RoomPlanner.Fit(sketch.Problem, sketch.Timetable)).Broken.Keys);
    }

    [Fact]
    public void An_exam_with_no_candidates_is_still_given_one_room()
    {
        var sketch = new Sketch(new Room("A", 10));
        var exam = sketch.Exam(0, []);

        Assert.Equal([new(0, 0)], sketch.Kept(sketch.Plan()).Placements[exam].Rooms);
    }

    [Fact]
    public void A_problem_without_rooms_gets_neither_rooms_nor_seats()
    {
        var sketch = new Sketch();
        var exam = sketch.Exam(0, []);
        sketch.Enrol(exam);

        var moved = RoomPlanner.Move(sketch.Problem, sketch.Improve(), exam, 2, null);
        var planned = sketch.Kept(sketch.Plan(moved));

        Assert.Equal(new Placement(2, []), planned.Placements[exam]);
        Assert.Empty(planned.Seats);
    }
}
