namespace ExamPlatform.Formats.Tests;

/// <summary>
/// Hours of closure or absence that begin after a slot has ended, which a long exam or extra time can still reach.
/// </summary>
public sealed class HoursTests
{
    private static readonly Given OneMorningEach = Given.Tables.With(
        "slots.csv", "slot,date,start,minutes\n1,2027-01-11,09:00,120\n2,2027-01-12,09:00,120");

    [Theory]
    [InlineData("Mon 11:30-17:00", "", "0:150")]
    [InlineData("11:00-12:00", "", "0:120 1:120")]
    [InlineData("Mon 10:59-17:00; Tue 14:00-15:00; Tue 12:00-13:00", "0", "0:119 1:180")]
    [InlineData("not 08:00-12:00", "", "0:180 1:180")]
    [InlineData("12:00-13:00; not Mon", "", "1:180")]
    [InlineData("2 12:00-13:00", "", "1:180")]
    [InlineData("Tue", "1", "")]
    public void A_closure_and_an_absence_keep_the_minutes_until_they_begin(string when, string slots, string cutoffs)
    {
        var read = OneMorningEach.With("rules.csv", $"rule,rooms,when\nroom-closure,E1,{when}")
            .With("staff.csv", $"staff,unavailable\nT1,{when}").Problem();

        var (closure, person) = ((RoomClosure)read.Rules[0], read.Staff[0]);
        Assert.Equal((slots, cutoffs), (string.Join(' ', closure.Slots), Show(closure.Cutoffs)));
        Assert.Equal((slots, cutoffs), (string.Join(' ', person.UnavailableSlots), Show(person.Cutoffs)));
    }

    [Fact]
    public void Someone_available_for_some_hours_leaves_when_they_end()
    {
        var person = OneMorningEach.With("staff.csv", "staff\nT1")
            .With("availability.csv", "staff,available,when\nT1,yes,08:00-11:15\nT1,yes,Tue 09:00-13:00\nT1,no,Tue 12:00-12:30")
            .Problem().Staff[0];

        Assert.Equal("0:135 1:180", Show(person.Cutoffs));
    }

    [Fact]
    public void Available_hours_that_touch_are_one_range()
    {
        var person = OneMorningEach.With("slots.csv", "date,start,minutes\n2027-01-11,09:00,120\n2027-01-11,14:00,120")
            .With("staff.csv", "staff\nT1")
            .With("availability.csv", "staff,available,when\nT1,yes,Mon 11:00-17:00\nT1,yes,Mon 09:00-11:00").Problem().Staff[0];

        Assert.Equal("0:480 1:180", Show(person.Cutoffs));
    }

    [Fact]
    public void A_closure_that_begins_within_a_slot_lets_an_earlier_exam_run_on_until_then()
    {
        var problem = Given.Tables.With("slots.csv", "date,start,minutes\n2027-01-11,09:00,120\n2027-01-11,11:00,180")
            .With("rules.csv", "rule,rooms,when\nroom-closure,E1,13:00-17:00").Problem();

        var closure = (RoomClosure)problem.Rules[0];
        Assert.Equal([240, -1], Cutoff.LongestExams(problem.Slots, closure.Slots, closure.Cutoffs));
    }

    private static string Show(Cutoff[] cutoffs) => string.Join(' ', (cutoffs ?? []).Select(one => $"{one.Slot}:{one.Minutes}"));
}
