namespace ExamPlatform.ExamDay.Tests;

public class ImprovingRoomsTests
{
    [Fact]
    public void An_exam_leaves_a_room_with_a_penalty_though_its_students_must_then_change_room()
    {
        var sketch = new Sketch(new("Dear", 50) { Penalty = 1 }, new("Free", 50));
        var (first, second) = (sketch.Exam(0, 0, 30), sketch.Exam(1, 0, 30));
        sketch.InCommon(first, second, 30);
        sketch.Pin(first);

        var improved = sketch.Improve();

        Assert.Equal([0], improved.RoomsOf(first));
        Assert.Equal([1], improved.RoomsOf(second));
    }

    [Fact]
    public void Exams_of_one_length_are_brought_together_when_both_rooms_are_full()
    {
        var sketch = new Sketch(new("A", 40), new("B", 40)) { Settings = new() { MixedDurations = 10 } };
        for (var exam = 0; exam < 8; exam++)
        {
            sketch.Edit(sketch.Exam(0, exam / 4, 10), was => was with { Minutes = exam % 2 == 0 ? 90 : 120 });
        }

        Assert.Equal(20, sketch.Score(sketch.Timetable).Raw);
        Assert.Equal(0, sketch.Score(sketch.Improve()).Raw);
    }

    [Theory]
    [InlineData("allowed")]
    [InlineData("barred")]
    [InlineData("closure")]
    [InlineData("alone")]
    public void A_weighted_room_rule_is_met_where_it_can_be(string kind)
    {
        var sketch = new Sketch(new("A", 40), new("B", 40));
        var exam = sketch.Exam(0, 0, 10);
        sketch.Exam(0, 0, 10);
        sketch.Rules.Add(RuleAgainstRoomZero(kind, exam) with { Weight = 7 });

        Assert.True(sketch.Score(sketch.Timetable).Raw >= 7);
        Assert.Equal(0, sketch.Score(sketch.Improve()).Raw);
    }

    [Theory]
    [InlineData("allowed")]
    [InlineData("barred")]
    [InlineData("closure")]
    [InlineData("alone")]
    public void A_hard_room_rule_is_kept_though_breaking_it_would_be_cheaper(string kind)
    {
        var sketch = new Sketch(new("Free", 40), new("Dear", 40) { Penalty = 5 });
        var exam = sketch.Exam(0, 1, 10);
        sketch.Rules.Add(RuleAgainstRoomZero(kind, exam));
        if (kind != "closure")
        {
            sketch.Pin(sketch.Exam(0, 0, 10));
        }

        Assert.Equal([1], sketch.Improve().RoomsOf(exam));
    }

    [Fact]
    public void Reserved_rooms_and_those_of_another_calendar_are_not_used()
    {
        var sketch = new Sketch(
            new("Dear", 40) { Penalty = 5 }, new("Quiet", 40) { Reserved = true }, new("Moot", 40) { Calendars = ["law"] });
        var exam = sketch.Exam(0, 0, 10);

        Assert.Equal([0], sketch.Improve().RoomsOf(exam));
    }

    [Theory]
    [InlineData(30, 1)]
    [InlineData(31, 0)]
    public void A_room_is_taken_until_extra_time_is_over(int extraMinutes, int roomOfNext)
    {
        var sketch = new Sketch(new("Dear", 40) { Penalty = 5 }, new("Free", 40));
        var (first, next) = (sketch.Exam(0, 1, 10), sketch.Exam(1, 0, 10));
        sketch.Withdraw(0);
        sketch.Enrol(first, new() { ExtraMinutes = extraMinutes });
        sketch.Pin(first);

        Assert.Equal([roomOfNext], sketch.Improve().RoomsOf(next));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(30, 0)]
    public void Two_calendars_share_a_room_only_when_they_start_together(int minutesEarlier, int room)
    {
        var sketch = new Sketch(new("Dear", 40) { Penalty = 5 }, new("Both", 40) { Calendars = ["", "law"] });
        var start = sketch.Slots[0].Start.Value.AddMinutes(-minutesEarlier);
        sketch.Slots.Insert(0, new("L", 1, 1) { Start = start, Minutes = 120, Calendar = "law" });
        sketch.Edit(sketch.Exam(0, 1, 10), exam => exam with { Calendar = "law" });
        var main = sketch.Exam(1, 0, 10);

        Assert.Equal([room], sketch.Improve().RoomsOf(main));
    }

    [Fact]
    public void A_needless_split_is_undone_by_moving_others_out_of_the_way()
    {
        var sketch = new Sketch(new("Hall", 100), new("A", 50) { Group = "G" }, new("B", 50) { Group = "G" });
        var split = sketch.Exam(0, [new(1, 50), new(2, 40)]);
        sketch.Exam(0, 0, 45);
        sketch.Exam(0, 0, 45);

        Assert.Equal([0], sketch.Improve().RoomsOf(split));
    }

    [Fact]
    public void A_split_that_cannot_be_avoided_stays_in_one_group_with_the_largest_room_first()
    {
        var sketch = new Sketch(new("Hall", 100), new("A", 30) { Group = "G" }, new("B", 60) { Group = "G" }, new("C", 70));
        sketch.Pin(sketch.Exam(0, 0, 100));
        var split = sketch.Exam(0, [new(3, 70), new(1, 10)]);

        Assert.Equal([new(2, 60), new(1, 20)], sketch.Improve().Placements[split].Rooms);
    }

    [Fact]
    public void An_exam_larger_than_any_room_spans_groups_largest_first()
    {
        var sketch = new Sketch(
            new("C", 27) { Group = "G" }, new("B", 61) { Group = "G" }, new("D", 15) { Group = "G" }, new("A", 85));
        var large = sketch.Exam(0, [new(2, 15), new(0, 27), new(1, 58)]);

        Assert.Equal([new(3, 85), new(2, 15)], sketch.Improve().Placements[large].Rooms);
    }

    [Fact]
    public void Exams_are_not_split_where_the_settings_forbid_it()
    {
        var sketch = new Sketch(new("Dear", 60) { Penalty = 9 }, new("A", 30) { Group = "G" }, new("B", 30) { Group = "G" })
        {
            Settings = new() { SplitExams = false },
        };
        var exam = sketch.Exam(0, 0, 50);

        Assert.Equal([0], sketch.Improve().RoomsOf(exam));
    }

    [Fact]
    public void Consecutive_exams_share_a_room_even_when_every_room_is_full()
    {
        var sketch = new Sketch(new("A", 30), new("B", 30), new("C", 30));
        for (var room = 0; room < 3; room++)
        {
            var middle = sketch.Exam(1, (room + 1) % 3, 30);
            sketch.InCommon(sketch.Exam(0, room, 30), middle, 5);
            sketch.InCommon(middle, sketch.Exam(2, (room + 2) % 3, 30), 5);
        }

        Assert.Equal(30, sketch.Score(sketch.Timetable).Concessions["room-changes"]);
        Assert.Equal(0, sketch.Score(sketch.Improve()).Concessions["room-changes"]);
    }

    [Fact]
    public void Where_not_everyone_can_stay_the_fewest_students_change_room()
    {
        var sketch = new Sketch(new("A", 30), new("B", 30));
        var first = sketch.Exam(0, 0, 30);
        sketch.InCommon(first, sketch.Exam(1, 0, 30), 2);
        sketch.InCommon(first, sketch.Exam(1, 1, 30), 9);

        Assert.Equal(2, sketch.Score(sketch.Improve()).Concessions["room-changes"]);
    }

    [Fact]
    public void With_nothing_to_gain_the_same_timetable_comes_back_and_when_stopped_at_once_the_rooms_are_still_packed()
    {
        var sketch = new Sketch(new("Dear", 40) { Penalty = 5 }, new("Free", 40));
        sketch.Exam(0, 0, 10);
        var (given, best) = (sketch.Timetable, sketch.Improve());

        Assert.Equal(
            best.Placements, RoomPlanner.Improve(sketch.Problem, given, new(), new CancellationToken(canceled: true)).Placements);
        Assert.Same(best, RoomPlanner.Improve(sketch.Problem, best, new() { Moves = long.MaxValue }, CancellationToken.None));
    }

    private static Rule RuleAgainstRoomZero(string kind, int exam) => kind switch
    {
        "allowed" => new AllowedRooms([exam], [1]),
        "barred" => new BarredRooms([exam], [0]),
        "closure" => new RoomClosure([0], [0]),
        _ => new AloneInRoom([exam]),
    };
}
