namespace ExamPlatform.WebConsole.Views;

/// <summary>One calendar's slots set out as a table: a row for each day, and a column for each time of day.</summary>
/// <param name="Name">Empty for the main calendar.</param>
/// <param name="Columns">Their headings.</param>
/// <param name="Days">In order of time.</param>
/// <param name="HeadedByTime">Whether the headings are start times.</param>
internal sealed record CalendarGrid(string Name, string[] Columns, CalendarGridRow[] Days, bool HeadedByTime)
{
    private const int PeriodsInARow = 4;

    public string Title => Name.Length == 0 ? "Main calendar" : $"{Name} calendar";

    public IEnumerable<Slot> Slots => Days.SelectMany(day => day.Slots);

    public static CalendarGrid Create(string name, Slot[] slots)
    {
        Slot[][] days = [.. slots.GroupBy(slot => slot.Day).Select(day => day.ToArray())];
        var dated = slots.All(slot => slot.Start.Length > 0);
        if (!dated && days.Length == slots.Length)
        {
            // The slots of the Toronto (Carter) format belong to no days, so they are wrapped into rows of equal length.
            var rows = slots.Chunk(PeriodsInARow).Select(row => new CalendarGridRow(
                "Slots", $"{row[0].Code}–{row[^1].Code}", AfterBreak: false, Cells(PeriodsInARow, row.ElementAtOrDefault)));
            return new(name, [.. Enumerable.Repeat("", PeriodsInARow)], [.. rows], HeadedByTime: false);
        }

        // Start times that differ from day to day would make a column each, and leave most cells empty.
        var widest = days.Max(day => day.Length);
        string[] times = dated ? [.. slots.Select(Time).Distinct().Order(StringComparer.Ordinal)] : [];
        if (dated && times.Length <= widest + 1 && days.All(day => day.DistinctBy(Time).Count() == day.Length))
        {
            var byTime = Rows(days, times.Length, (day, column) => day.FirstOrDefault(slot => Time(slot) == times[column]));
            return new(name, times, byTime, HeadedByTime: true);
        }

        var sessions = Enumerable.Range(1, widest).Select(number => $"Session {number}");
        return new(name, [.. sessions], Rows(days, widest, Enumerable.ElementAtOrDefault), HeadedByTime: false);
    }

    /// <summary>The start time to show in a slot's cell, if the slot has one and the column's heading does not give it.</summary>
    public string? Caption(Slot slot) => HeadedByTime ? null : UiText.WallClock(slot.Start, "HH:mm");

    private static string Time(Slot slot) => UiText.WallClock(slot.Start, "HH:mm")!;

    private static Slot?[] Cells(int count, Func<int, Slot?> cell) => [.. Enumerable.Range(0, count).Select(cell)];

    private static CalendarGridRow[] Rows(Slot[][] days, int columns, Func<Slot[], int, Slot?> cell) =>
    [
        .. days.Select((day, row) => new CalendarGridRow(
            UiText.WallClock(day[0].Start, "ddd") ?? $"Day {day[0].Day}",
            UiText.WallClock(day[0].Start, "d MMM") ?? "",
            AfterBreak: row > 0 && day[0].Day - days[row - 1][0].Day > 1,
            Cells(columns, column => cell(day, column)))),
    ];
}

/// <summary>A row of a calendar, with null where the day has no such slot. A break is a weekend or holiday.</summary>
internal sealed record CalendarGridRow(string Name, string Date, bool AfterBreak, Slot?[] Cells)
{
    public IEnumerable<Slot> Slots => Cells.OfType<Slot>();
}
