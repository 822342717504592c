namespace ExamPlatform.Formats.Tests;

public sealed class SlotTimeTests
{
    [Theory]
    [InlineData("9:00 - 11:00", 9, 120), InlineData("2:00 PM - 4:00 PM", 14, 120), InlineData("09:00–11:30", 9, 150)]
    [InlineData("2-4 pm", 14, 120), InlineData("11-1pm", 11, 120), InlineData("2pm to 5", 14, 180)]
    [InlineData("0900-1100", 9, 120)]
    [InlineData("9:00 bis 11:00 Uhr", 9, 120), InlineData("de 14h à 16h30", 14, 150), InlineData("9.00 pagi - 12.00 tgh", 9, 180)]
    [InlineData("23:00-03:00", 23, 240), InlineData("20:00 - 24:00", 20, 240)]
    public void A_range_gives_a_start_and_a_length(string range, int hour, int minutes)
    {
        var slot = Slot($"Date,Time\n2027-01-11,{range}");

        Assert.Equal((new DateTime(2027, 1, 11, hour, 0, 0), minutes), (slot.Start, slot.Minutes));
    }

    [Theory]
    [InlineData("date\n2027-01-11 23:00 - 03:00", 240), InlineData("date,start,end\n2027-01-11,23:00,03:00", 240)]
    [InlineData("start,end\n2027-01-11 09:00,2027-01-12 09:00", 1440)]
    [InlineData("date,start,end,minutes\n2027-01-11,09:00,09:00,1440", 1440)]
    public void A_slot_may_end_on_the_next_day(string slots, int minutes) => Assert.Equal(minutes, Slot(slots).Minutes);

    [Theory]
    [InlineData("date,start,end\n2027-01-11,11:00,1:00", "is not after the start")]
    [InlineData("date,start,end,minutes\n2027-01-11,09:00,11:00,90", "is not 90 minutes after the start")]
    [InlineData("date,time,end\n2027-01-11,9-11,12:00", "is not the end that '9-11' gives")]
    [InlineData("start\n2027-01-11T19:00-05:00", "is not a time on the local clock")]
    public void An_end_that_is_likelier_a_mistake_is_refused(string slots, string error) =>
        Assert.Contains(error, Given.Tables.With("slots.csv", slots).Error());

    [Theory]
    [InlineData("2027-03-27", 180), InlineData("2027-10-30", 300)]
    public void A_slot_over_a_change_of_clocks_has_the_minutes_that_really_pass(string date, int minutes)
    {
        var given = Given.Tables.With("slots.csv", $"date,start,end\n{date},23:00,03:00").Set("time-zone", "Europe/Berlin");

        Assert.Equal(minutes, given.Problem().Slots[0].Minutes);
        Assert.EndsWith("ends at 03:00.", given.Says(Severity.Note, "The clocks change"));
    }

    [Fact]
    public void A_slot_that_the_change_of_clocks_makes_overlap_gets_a_warning() => Assert.Contains(
        "Slot b starts before slot a ends",
        Given.Tables.With("slots.csv", "slot,date,start,minutes\na,2027-03-27,23:00,480\nb,2027-03-28,07:30,60")
            .Set("time-zone", "Europe/Berlin").Warning());

    [Fact]
    public void Two_lengths_may_start_together_without_codes() => Assert.Equal(
        [("20270111-0700", 90), ("20270111-0700-120", 120)],
        Given.Tables.With("slots.csv", "date,start,minutes\n2027-01-11,07:00,90\n2027-01-11,07:00,120\n2027-01-11,07:00,120")
            .Problem().Slots.Select(slot => (slot.Code, slot.Minutes)));

    private static Slot Slot(string slots) => Assert.Single(Given.Tables.With("slots.csv", slots).Problem().Slots);
}
