namespace ExamPlatform.ExamDay.Tests;

public class SeatingTests
{
    [Fact]
    public void Six_rooms_of_40_seat_210_students_once_each_in_runs_of_key_order()
    {
        var sketch = new Sketch([.. Enumerable.Range(0, 6).Select(room => new Room($"R{room}", 40))]);
        var exam = sketch.Exam(0, []);
        for (var student = 0; student < 210; student++)
        {
            sketch.Enrol(exam);
        }

        var seats = sketch.Kept(sketch.Plan()).Seats[exam];

        Assert.Equal(Enumerable.Range(0, 210).Select(key => new Seat(key, key / 40, 1 + (key % 40))), seats);
    }

    [Fact]
    public void Two_enrolled_and_15_outside_candidates_take_17_seats_with_the_enrolled_first()
    {
        var sketch = new Sketch(new Room("A", 17));
        var exam = sketch.Exam(0, 0, 2);
        sketch.Edit(exam, was => was with { OutsideCandidates = 15 });

        var planned = sketch.Kept(sketch.Plan());

        Assert.Equal([new(0, 17)], planned.Placements[exam].Rooms);
        Assert.Equal(
            [0, 1, .. Enumerable.Range(1, 15).Select(outsider => -outsider)],
            planned.Seats[exam].OrderBy(seat => seat.Number).Select(seat => seat.Student));
    }

    [Fact]
    public void Exams_that_share_a_room_are_numbered_one_after_the_other()
    {
        var sketch = new Sketch(new Room("A", 10));
        sketch.Exam(0, 0, 3);
        sketch.Exam(0, 0, 2);

        Assert.Equal([1, 2, 3, 4, 5], sketch.Kept(sketch.Plan()).Seats.SelectMany(seats => seats).Select(seat => seat.Number));
    }

    [Theory]
    [InlineData(6, 0)]
    [InlineData(10, 0)]
    [InlineData(13, 3)]
    public void A_split_exam_seats_students_where_their_next_exam_is_as_far_as_there_is_room(int common, int changes)
    {
        var sketch = new Sketch(new("A", 15) { Group = "G" }, new("B", 15) { Group = "G" });
        sketch.InCommon(sketch.Exam(0, [new(0, 10), new(1, 15)]), sketch.Exam(1, 0, 15), common);

        Assert.Equal(changes, sketch.Score(sketch.Kept(sketch.Plan())).Concessions["room-changes"]);
    }

    [Fact]
    public void Two_split_exams_in_a_row_are_divided_with_each_other_in_mind()
    {
        var sketch = new Sketch(new("A", 30) { Group = "G" }, new("B", 30) { Group = "G" });
        sketch.InCommon(sketch.Exam(0, [new(0, 30), new(1, 5)]), sketch.Exam(1, [new(1, 30), new(0, 5)]), 10);

        Assert.Equal(0, sketch.Score(sketch.Kept(sketch.Plan())).Concessions["room-changes"]);
    }

    [Fact]
    public void A_late_enrolment_takes_a_free_seat_and_nobody_else_moves()
    {
        var sketch = new Sketch(new("A", 10) { Group = "G" }, new("B", 10) { Group = "G" });
        var exam = sketch.Exam(0, [new(0, 10), new(1, 3)]);
        sketch.Exam(0, 1, 4);
        var before = sketch.Plan();
        var late = sketch.Enrol(exam);

        var after = sketch.Kept(sketch.Plan(before));

        Assert.Equal([.. before.Seats[exam], new Seat(late, 1, 8)], after.Seats[exam]);
        Assert.Equal(before.Seats[1], after.Seats[1]);
    }

    [Fact]
    public void A_withdrawal_from_the_first_room_of_a_split_exam_moves_nobody()
    {
        var sketch = new Sketch(new("A", 10) { Group = "G" }, new("B", 10) { Group = "G" });
        var exam = sketch.Exam(0, [new(0, 10), new(1, 5)]);
        var before = sketch.Plan();
        sketch.Withdraw(2);

        Assert.Equal(before.Seats[exam].Where(seat => seat.Student != 2), sketch.Kept(sketch.Plan(before)).Seats[exam]);
    }

    [Fact]
    public void A_person_who_divides_an_exam_another_way_is_obeyed()
    {
        var sketch = new Sketch(new("A", 10) { Group = "G" }, new("B", 10) { Group = "G" });
        var exam = sketch.Exam(0, [new(0, 10), new(1, 4)]);
        var before = sketch.Plan();
        var evened = new Placement(0, [new(0, 7), new(1, 7)]);

        var after = sketch.Kept(DayPlanner.Plan(sketch.Problem, before.With(exam, evened), before));

        Assert.Equal(evened, after.Placements[exam]);
        Assert.Equal(3, after.Seats[exam].Except(before.Seats[exam]).Count());
    }
}
