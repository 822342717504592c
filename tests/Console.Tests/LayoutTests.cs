using ExamPlatform.V1;
using ExamPlatform.WebConsole.Charts;
using ExamPlatform.WebConsole.Views;

namespace ExamPlatform.WebConsole.Tests;

public sealed class LayoutTests
{
    [Fact]
    public void A_day_without_a_midday_slot_has_a_gap_there_and_a_weekend_is_marked()
    {
        var calendar = CalendarGrid.Create("",
        [
            At(4, "14T09:00"), At(4, "14T13:00"), At(4, "14T17:00"), At(5, "15T09:00"), At(5, "15T17:00"), At(8, "18T09:00"),
        ]);

        Assert.Equal(["09:00", "13:00", "17:00"], calendar.Columns);
        Assert.Equal(["15T09:00", null, "15T17:00"], calendar.Days[1].Cells.Select(slot => slot?.Code));
        Assert.Equal([false, false, true], calendar.Days.Select(day => day.AfterBreak));
    }

    [Fact]
    public void Start_times_that_differ_every_day_share_columns_and_each_slot_says_its_own()
    {
        Slot[] slots = [At(1, "11T08:00"), At(2, "12T09:00"), At(3, "13T10:00")];

        var calendar = CalendarGrid.Create("", slots);

        Assert.Equal(["Session 1"], calendar.Columns);
        Assert.Equal(["08:00", "09:00", "10:00"], slots.Select(calendar.Caption));
    }

    [Fact]
    public void Two_slots_that_start_together_are_both_shown()
    {
        Slot[] slots = [At(1, "11T09:00"), new(At(1, "11T09:00")) { Code = "long" }];

        Assert.Equal(slots, CalendarGrid.Create("", slots).Slots);
    }

    [Fact]
    public void Periods_without_days_are_wrapped_into_rows()
    {
        Slot[] slots =
            [.. Enumerable.Range(0, 6).Select(period => new Slot { Code = $"{period}", Day = period, Index = period })];

        var calendar = CalendarGrid.Create("", slots);

        Assert.Equal(["0–3", "4–5"], calendar.Days.Select(day => day.Date));
        Assert.Equal(slots, calendar.Slots);
    }

    [Theory]
    [InlineData(0, 0, new double[] { 0, 1 })]
    [InlineData(7, 7, new double[] { 7, 8 })]
    [InlineData(1_230, 4_870, new double[] { 1_000, 2_000, 3_000, 4_000, 5_000 })]
    public void An_axis_covers_its_values_in_round_steps(double low, double high, double[] ticks) =>
        Assert.Equal(ticks, ChartAxis.Covering(low, high, steps: 5).Ticks());

    private static Slot At(int day, string time) => new() { Code = time, Day = day, Start = $"2027-01-{time}" };
}
