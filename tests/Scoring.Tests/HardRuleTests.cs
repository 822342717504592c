namespace ExamPlatform.Scoring.Tests;

public sealed class HardRuleTests
{
    [Fact]
    public void Every_exam_needs_a_slot()
    {
        Sitting("A", "B").Score(0, 0).Keeps();
        Assert.Equal("B has no slot.", Sitting("A", "B").Score(0, null).Breaks("unplaced").Message);
    }

    [Fact]
    public void A_clash_names_its_exams_and_students()
    {
        var problem = Sitting("AB", "A", "AB");

        problem.Score(0, 1).Keeps();
        var breach = problem.Score(0, 0).Breaks("clash", 2);

        Assert.Equal("A and B are both in slot s0 for 2 students.", breach.Message);
        Assert.Equal(["A", "B"], breach.Exams);
        Assert.Equal([0, 2], breach.Students);
    }

    [Fact]
    public void Extra_time_makes_a_clash_for_that_student_alone()
    {
        Sitting("AB", "AB").Granting(1, new() { ExtraPercent = 50 }).Score(0, 1).Keeps();
        Assert.Equal([1], Sitting("AB", "AB").Granting(1, new() { ExtraPercent = 51 }).Score(0, 1).Breaks("clash").Students);
    }

    [Fact]
    public void Two_calendars_clash_by_the_clock()
    {
        Sitting("AB").WithLaw().Score(1, 2).Keeps();
        Sitting("AB").WithLaw().Score(3, 2).Breaks("clash");
    }

    [Fact]
    public void An_exam_keeps_to_its_calendar()
    {
        Sitting("A", "B").WithLaw().Score(2, 0).Breaks("slot-calendar", 2);
    }

    [Fact]
    public void An_exam_must_fit_its_slot_and_may_be_shorter()
    {
        Lasting(90, 120).Score(0, 0).Keeps();
        Lasting(90, 121).Score(0, 0).Breaks("slot-length");

        static Problem Lasting(int a, int b) =>
            Sitting("A", "B") with { Exams = [new("A") { Minutes = a }, new("B") { Minutes = b }] };
    }

    [Fact]
    public void A_slot_holds_no_more_than_the_seat_limit()
    {
        Sized(3, 2).With(new Settings { SeatLimit = 5 }).Score(0, 0).Keeps();
        Sized(3, 3).With(new Settings { SeatLimit = 5 }).Score(0, 0).Breaks("seat-limit");
    }

    [Fact]
    public void No_student_sits_three_in_a_row_in_a_day()
    {
        Assert.Equal([0, 2], Sitting("ABC", "AB", "ABC").Score(2, 0, 1).Breaks("three-in-a-row", 2).Students);
        Sitting("ABC").Score(1, 2, 3).Keeps();
        Sitting("AB", "BC", "AC").Score(0, 1, 2).Keeps();
        Sitting("ABC").With(new Settings { ThreeInARow = ThreeInARow.Allowed }).Score(0, 1, 2).Keeps();
    }

    [Fact]
    public void As_printed_no_one_student_need_sit_all_three()
    {
        var printed = new Settings { ThreeInARow = ThreeInARow.BarredAsPrinted };

        Sitting("AB", "AC").With(printed).Score(0, 1, 2).Breaks("three-in-a-row");
        Sitting("ABC").With(printed).Score(0, 1, 2).Breaks("three-in-a-row");
        Sitting("AB", "AC").With(printed).Score(0, 2, 2).Keeps();
        Sitting("AB", "AC").With(printed).Score(0, 1, 3).Keeps();
    }

    [Fact]
    public void Exams_that_share_a_room_share_its_seats()
    {
        Sized(3, 2).WithRooms(5).Score(In(0, (0, 3)), In(0, (0, 2))).Keeps();
        Sized(3, 2).WithRooms(4).Score(In(0, (0, 3)), In(0, (0, 2))).Breaks("room-capacity");
    }

    [Fact]
    public void Two_calendars_that_start_together_share_a_room_and_its_seats()
    {
        var problem = Sized(3, 2).WithRooms(5).WithLaw();
        problem = problem with { Slots = problem.Slots.Change(2, law => law with { Start = problem.Slots[3].Start }) };

        problem.Score(In(3, (0, 3)), In(2, (0, 2))).Keeps();
        problem = problem with { Rooms = [problem.Rooms[0] with { Capacity = 4 }] };
        problem.Score(In(3, (0, 3)), In(2, (0, 2))).Breaks("room-capacity");
    }

    [Fact]
    public void A_room_is_taken_until_its_last_candidate_is_done()
    {
        var problem = Sized(1, 1).WithRooms(5).WithLaw();

        problem.Score(In(1, (0, 1)), In(2, (0, 1))).Keeps();
        problem.Score(In(3, (0, 1)), In(2, (0, 1))).Breaks("room-overlap");
        problem.Granting(0, new() { ExtraMinutes = 31 }).Score(In(1, (0, 1)), In(2, (0, 1))).Breaks("room-overlap");
    }

    [Fact]
    public void Candidates_with_no_record_need_seats_too()
    {
        var problem = Sized(2).WithRooms(40) with { Exams = [new("A") { OutsideCandidates = 15 }] };

        problem.Score(In(0, (0, 17))).Keeps();
        problem.Score(In(0, (0, 2))).Breaks("everyone-seated");
        problem.Score(In(0, (0, 18))).Breaks("everyone-seated");
        problem.Score(In(0)).Breaks("everyone-seated");
    }

    [Fact]
    public void A_negative_share_makes_no_room()
    {
        Sized(2).WithRooms(5, 5).Score(In(0, (0, 3), (1, -1))).Breaks("everyone-seated");
    }

    [Fact]
    public void Reserved_rooms_and_those_of_other_calendars_are_not_for_an_exam()
    {
        Room[] rooms = [new("Any", 5), new("Quiet", 5) { Reserved = true }, new("Law", 5) { Calendars = ["Law"] }];
        var problem = Sized(1) with { Rooms = rooms };

        problem.Score(In(0, (0, 1))).Keeps();
        problem.Score(In(0, (1, 1))).Breaks("reserved-room");
        problem.Score(In(0, (2, 1))).Breaks("room-calendar");
    }

    [Fact]
    public void Splitting_can_be_turned_off()
    {
        Sized(2).WithRooms(5, 5).Score(In(0, (0, 1), (1, 1))).Keeps();
        Sized(2).WithRooms(5, 5).With(new Settings { SplitExams = false }).Score(In(0, (0, 1), (1, 1))).Breaks("no-splitting");
    }

    [Fact]
    public void Every_breach_is_counted_though_only_the_first_are_listed()
    {
        var score = Sized([.. Enumerable.Repeat(1, 25)]).Score(new int?[25]);

        score.Breaks("unplaced", 25);
        Assert.Equal(Evaluator.BreachesListedPerRule, score.Breaches.Length);
    }
}
