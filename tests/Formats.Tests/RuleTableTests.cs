namespace ExamPlatform.Formats.Tests;

public sealed class RuleTableTests
{
    private const string Header = "rule,exams,then,when,rooms,value,days,last-slots,weight\n";

    private static readonly Dictionary<string, Rule[]> Meanings = new()
    {
        ["Allowed days,MA1,,Friday,,,,"] = [new AllowedSlots([0], [3, 4])],
        ["barred-slots,MA*,,1;6,,,,"] = [new BarredSlots([0, 1], [0, 5])],
        ["allowed-rooms,department:maths,,,group:East,,,"] = [new AllowedRooms([0, 1], [1, 2])],
        ["barred_rooms,not PH1,,,\"Main Hall, E2\",,,"] = [new BarredRooms([0, 1, 3], [0, 2])],
        ["pin,11310.0,,2027-01-15 17:00,E1 & E2,,,"] =
            [new AllowedSlots([3], [4]) { Pin = true }, new AllowedRooms([3], [1, 2]) { Pin = true }],
        ["same-slot,MA1 PH1,,,,,,"] = [new SameSlot([0, 2])],
        ["different-slots,MA1,PH1,,,,,"] = [new DifferentSlots([0, 2])],
        ["same-day,all; not MA2,,,,,,"] = [new SameDay([0, 2, 3])],
        ["different-days,MA?,,,,,,"] = [new SpreadApart([0, 1], 1)],
        ["spread-apart,MA1;MA2,,,,,3,"] = [new SpreadApart([0, 1], 3)],
        ["before,MA1;MA2,PH1,,,,,"] = [new Before(0, 2), new Before(1, 2)],
        ["before,PH1;MA2;MA1,,,,,,"] = [new Before(2, 1), new Before(1, 0)],
        ["immediately-before,MA2,MA1,,,,,"] = [new ImmediatelyBefore(1, 0)],
        ["alone-in-room,PH1,,,,,,"] = [new AloneInRoom([2])],
        ["as early as possible,PH1,,,,,,"] = [new Early([2])],
        ["front-load,,,,,2,,3"] = [new FrontLoad(2, 3)],
        ["room-closure,,,15 Jan am,Main Hall,,,"] = [new RoomClosure([0], [3])],
        ["room-closure,,,,E1,,,"] = [new RoomClosure([1], [0, 1, 2, 3, 4, 5])],
        ["most-exams,,,,,2,,"] = [new MostExams(2, 1)],
        ["most-exams,,,,,3,2,"] = [new MostExams(3, 2)],
        ["minimum-gap,,,,,1.5h,,"] = [new MinimumGap(90)],
    };

    public static TheoryData<string> Rows => [.. Meanings.Keys];

    [Theory]
    [MemberData(nameof(Rows))]
    public void Every_rule_can_be_hard_or_weighted(string row)
    {
        Assert.Equal(Given.Json(Meanings[row]), Given.Json(With($"{row},hard").Problem().Rules));
        Assert.Equal(
            Given.Json(Meanings[row].Select(rule => rule with { Weight = 7 })),
            Given.Json(With($"{row},7").Problem().Rules));
        Assert.Empty(With($"{row},0").Problem().Rules);
    }

    [Fact]
    public void A_rule_knows_where_it_was_written() =>
        Assert.Equal("rules.csv row 3", With("\nalone,MA1").Problem().Rules[0].Source);

    [Fact]
    public void Capacities_headcounts_and_outside_candidates_can_be_rows()
    {
        var problem = With("exam-capacity,,,,group:East,20\nheadcount,PH1,,,,25\noutside-candidates,MA1,,,,15").Problem();

        Assert.Equal([1200, 20, 20], problem.Rooms.Select(room => room.Capacity));
        Assert.Equal((17, 25), (ProblemIndex.Of(problem).Headcount(0), ProblemIndex.Of(problem).Headcount(2)));
    }

    [Theory]
    [InlineData("2..4", "234"), InlineData("2-4", "234"), InlineData("1 3, 6", "136"), InlineData("after 4", "56")]
    [InlineData("2027-01-15", "45"), InlineData("15/01/2027", "45")]
    [InlineData("January 15, 2027", "45"), InlineData("15th Jan", "45")]
    [InlineData("2027-01-15..2027-01-18", "456"), InlineData("14-15 Jan", "12345"), InlineData("14 Jan to 15 Jan pm", "235")]
    [InlineData("before 18 Jan", "12345"), InlineData("from 15 Jan until 17 Jan", "45"), InlineData("2027-01-14 pm", "23")]
    [InlineData("Thursday pm", "23"), InlineData("Mon Fri am", "46"), InlineData("Fri-Mon", "456"), InlineData("Mondays", "6")]
    [InlineData("Thu, Mon", "1236"), InlineData("morning", "146"), InlineData("afternoon", "2"), InlineData("evening", "35")]
    [InlineData("13:00", "2"), InlineData("5 pm", "35"), InlineData("before 13:00", "146"), InlineData("09:00-14:00", "146")]
    [InlineData("day 2", "45"), InlineData("day 2..5", "456")]
    [InlineData("week 2", "6"), InlineData("weekdays; not Friday", "1236")]
    [InlineData("not evening", "1246"), InlineData("calendar:main am", "146"), InlineData("2027-01-14T13:00", "2")]
    [InlineData("15 Jan 09 am", "4")]
    public void Slots_are_chosen_in_the_offices_own_words(string when, string codes)
    {
        var problem = With($"allowed-slots,MA1,,\"{when}\"").Problem();

        Assert.Equal(codes, string.Concat(((AllowedSlots)problem.Rules[0]).Slots.Select(slot => problem.Slots[slot].Code)));
    }

    [Fact]
    public void A_closure_takes_every_slot_that_it_touches() =>
        Assert.Equal([0, 1], ((RoomClosure)With("room-closure,,,Thu 10:00-14:00,E1").Problem().Rules[0]).Slots);

    [Fact]
    public void Departments_days_and_times_can_have_columns_of_their_own() => Assert.Equal(
        Given.Json([new BarredSlots([0, 1], [3]), new BarredSlots([2], [3, 4])]),
        Given.Json(
            Given.Tables.With("rules.csv", "Rule,Dept,Day,Time\nbarred-days,Maths,Fri,am\nbarred-days,Physics,2,")
                .Problem().Rules));

    [Theory]
    [InlineData("same-sltos,MA1;MA2", "rule: There is no rule 'same-sltos'. Did you mean 'same-slot'?")]
    [InlineData("whatever,MA1", "rule: There is no rule 'whatever'. The rules are allowed-slots, ")]
    [InlineData("alone,MA11", "exams: There is no exam 'MA11'. Did you mean 'MA1'?")]
    [InlineData("alone,Physics", "exams: There is no exam 'Physics'. For the department, write 'department:Physics'.")]
    [InlineData("alone,department:Math", "exams: No exam has the department 'Math'. Did you mean 'Maths'?")]
    [InlineData("alone,ZZ*", "exams: No exam matches 'ZZ*'.")]
    [InlineData("alone", "exams: A value is needed here.")]
    [InlineData("most-exams,MA1,,,,2", "exams: The rule most-exams takes nothing in this column.")]
    [InlineData("before,MA1,MA1", "then: The rule needs two different sittings")]
    [InlineData("pin,MA1,,Friday", "when: A pin needs one slot, and this names 2.")]
    [InlineData("allowed-slots,MA1,,Sunday", "when: No slot is at 'Sunday'.")]
    [InlineData("barred-slots,MA1,,9", "when: '9' names no slot.")]
    [InlineData("barred-slots,MA1,,Thrusday am", "Did you mean 'Thursday'?")]
    [InlineData("barred-slots,MA1,,03/04/2027", "when: '03/04/2027' could be 3 April 2027 or 4 March 2027.")]
    [InlineData("early,MA1", "weight: Give a weight")]
    [InlineData("alone,MA1,,,,,,,soft", "weight: A rule that may be broken needs a weight")]
    [InlineData("alone,MA1,,,,,,,-1", "weight: '-1' is not a whole number")]
    [InlineData("headcount,MA1,,,,9,,,5", "weight: The rule headcount states a fact")]
    [InlineData("minimum-gap,,,,,2", "value: '2' could be hours or minutes.")]
    public void A_rule_that_cannot_be_read_says_why(string row, string error) => Assert.Contains(error, With(row).Error());

    [Theory]
    [InlineData("alone,PH1"), InlineData("before,PH1,MA1")]
    [InlineData("same-slot,MA1;PH1"), InlineData("barred-slots,MA1,,Sunday")]
    public void A_rule_with_nothing_to_apply_to_is_left_out_with_a_warning(string row)
    {
        var given = With(row).Set("leave-out", "PH1");

        Assert.Empty(given.Problem().Rules);
        Assert.Contains("no effect", given.Warning());
    }

    private static Given With(string rows) => Given.Tables.With("rules.csv", Header + rows);
}
