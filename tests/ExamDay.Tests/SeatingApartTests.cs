namespace ExamPlatform.ExamDay.Tests;

public class SeatingApartTests
{
    private static readonly Accommodation Alone = new() { RoomAlone = true };
    private static readonly Accommodation Small = new() { SmallRoom = true };
    private static readonly Accommodation Access = new() { AccessibleRoom = true };

    [Fact]
    public void A_student_takes_the_exams_own_room_if_it_suits_then_a_reserved_room_then_any()
    {
        var sketch = new Sketch(new("Hall", 50) { Accessible = true }, new("Spare", 2), new("Quiet", 5) { Reserved = true });
        var exam = sketch.Exam(0, 0, 30);
        int[] students = [sketch.Enrol(exam, Access), sketch.Enrol(exam, Alone), sketch.Enrol(exam, Alone)];

        var planned = sketch.Kept(sketch.Plan());

        Assert.Equal([0, 2, 1], students.Select(student => planned.SeatGivenTo(exam, student).Room));
    }

    [Fact]
    public void Students_of_several_exams_share_a_small_room_until_it_would_be_small_no_longer()
    {
        var sketch = new Sketch(new("Hall", 50), new("Q1", 9) { Reserved = true }, new("Q2", 9) { Reserved = true })
        {
            Settings = new() { SmallRoomSeats = 3 },
        };
        foreach (var exam in new[] { sketch.Exam(0, 0, 10), sketch.Exam(0, 0, 10) })
        {
            sketch.Enrol(exam, Small);
            sketch.Enrol(exam, Small);
        }

        var seats = sketch.Kept(sketch.Plan()).Seats.SelectMany(exam => exam);

        Assert.Equal([20, 3, 1], seats.CountBy(seat => seat.Room).OrderBy(room => room.Key).Select(room => room.Value));
    }

    [Fact]
    public void The_one_accessible_room_goes_to_the_student_who_needs_it()
    {
        var sketch = new Sketch(new("Hall", 50), new("Ramp", 1) { Reserved = true, Accessible = true }, new("Attic", 5));
        var exam = sketch.Exam(0, 0, 30);
        sketch.Enrol(exam, Alone);
        var needsIt = sketch.Enrol(exam, Access);

        Assert.Equal(1, sketch.Kept(sketch.Plan()).SeatGivenTo(exam, needsIt).Room);
    }

    [Fact]
    public void Extra_time_keeps_a_student_out_of_a_room_that_the_next_slot_needs()
    {
        var sketch = new Sketch(new("Hall", 50), new("Near", 5), new("Far", 30));
        var exam = sketch.Exam(0, 0, 30);
        sketch.Exam(1, 1, 5);
        var student = sketch.Enrol(exam, Alone with { ExtraPercent = 50 });

        Assert.Equal(2, sketch.Kept(sketch.Plan()).SeatGivenTo(exam, student).Room);
    }

    [Fact]
    public void A_student_seated_apart_stays_in_one_room_for_consecutive_exams()
    {
        var sketch = new Sketch(new("Hall", 50), new("Q1", 1) { Reserved = true }, new("Q2", 1) { Reserved = true });
        var (first, second) = (sketch.Exam(0, 0, 10), sketch.Exam(1, 0, 10));
        sketch.Enrol(first, Alone);
        sketch.Enrol(first, Alone);
        sketch.InCommon(first, second, 1);

        Assert.Equal(0, sketch.Score(sketch.Kept(sketch.Plan())).Concessions["room-changes"]);
    }

    [Fact]
    public void Rooms_are_repacked_to_free_one_and_the_fewest_people_move()
    {
        var sketch = new Sketch(new("A", 50), new("B", 50));
        var (large, small) = (sketch.Exam(0, 0, 30), sketch.Exam(0, 1, 10));
        sketch.Enrol(large, Alone);

        var planned = sketch.Kept(sketch.Plan());

        Assert.Equal([0, 0], [.. planned.RoomsOf(large), .. planned.RoomsOf(small)]);
    }

    [Theory]
    [InlineData("dearer")]
    [InlineData("cheaper")]
    [InlineData("pinned")]
    public void A_student_is_seated_but_reported_when_a_repack_would_change_the_raw_cost_or_a_pin(string obstacle)
    {
        var sketch = new Sketch(new("A", 50) { Penalty = obstacle == "dearer" ? 3 : 0 }, new("B", 10)
        {
            Penalty = obstacle == "cheaper" ? 3 : 0,
        });
        var (large, small) = (sketch.Exam(0, 0, 30), sketch.Exam(0, 1, 10));
        var student = sketch.Enrol(large, Alone);
        if (obstacle == "pinned")
        {
            sketch.Pin(small);
        }

        var score = sketch.Score(sketch.Plan());

        Assert.Equal(sketch.Score(sketch.Timetable).Raw, score.Raw);
        Assert.Equal([student], Assert.Single(score.Breaches, breach => breach.Rule == "accommodation").Students);
        Assert.Single(score.Broken);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(4)]
    public void Nobody_is_seated_with_an_exam_that_should_be_alone(int? weight)
    {
        var sketch = new Sketch(new("A", 50), new("B", 10), new("C", 50));
        var (large, isolated) = (sketch.Exam(0, 0, 30), sketch.Exam(0, 1, 5));
        sketch.Rules.Add(new AloneInRoom([isolated]) { Weight = weight });
        var student = sketch.Enrol(large, Small);

        Assert.Equal(2, sketch.Kept(sketch.Plan()).SeatGivenTo(large, student).Room);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 6)]
    public void A_weighted_closure_is_paid_only_when_no_other_room_will_do(int students, int raw)
    {
        var sketch = new Sketch(new("Hall", 50), new("Closed", 1) { Reserved = true }, new("Spare", 5));
        var exam = sketch.Exam(0, 0, 30);
        sketch.Rules.Add(new RoomClosure([1], [0]) { Weight = 6 });
        for (var student = 0; student < students; student++)
        {
            sketch.Enrol(exam, Alone);
        }

        Assert.Equal(raw, sketch.Score(sketch.Kept(sketch.Plan())).Raw);
    }

    [Fact]
    public void A_student_keeps_the_room_they_were_told_when_a_better_one_comes_free()
    {
        var sketch = new Sketch(new("Hall", 50), new("Quiet", 1) { Reserved = true }, new("Spare", 5));
        var exam = sketch.Exam(0, 0, 30);
        var (leaver, stayer) = (sketch.Enrol(exam, Alone), sketch.Enrol(exam, Alone));
        var before = sketch.Plan();
        sketch.Withdraw(leaver);

        Assert.Equal(new Seat(stayer, 2, 1), sketch.Kept(sketch.Plan(before)).SeatGivenTo(exam, stayer));
    }
}
