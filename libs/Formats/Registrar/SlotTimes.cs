namespace ExamPlatform.Formats;

/// <summary>A slot's start and end, including one that runs past midnight or over a change of the clocks.</summary>
internal static class SlotTimes
{
    private const int EarliestUsualHour = 6;

    /// <summary>From "11:00" to "1:00" is more likely an afternoon with no "pm" than fourteen hours.</summary>
    private const int LongestNightMinutes = (12 * 60) - 1;

    public static string CodeFor(DateTime start) => start.ToString("yyyyMMdd-HHmm", CultureInfo.InvariantCulture);

    /// <summary>A start such as 2:00 is probably 14:00 with no "pm", and would be sorted before the morning's slot.</summary>
    public static void WarnIfAtNight(TimeOnly start, Cell cell)
    {
        if (start.Hour is > 0 and < EarliestUsualHour)
        {
            cell.Warn(FormattableString.Invariant(
                $"This slot starts at {start:HH:mm}, at night. For the afternoon, write {start.AddHours(12):HH:mm}."));
        }
    }

    /// <summary>The minutes that the clock shows between two times. An end before the start is on the next day.</summary>
    public static int? ClockMinutes(TimeOnly start, TimeOnly end, Cell cell)
    {
        var minutes = (int)(end - start).TotalMinutes;
        if (minutes > 0 && (end > start || end == TimeOnly.MinValue || minutes <= LongestNightMinutes))
        {
            return minutes;
        }

        cell.Refuse($"{cell.Quoted} is not after the start. For a slot that long, give its minutes, or a date with its end.");
        return null;
    }

    /// <summary>From the row's minutes, its end, or both, which must then agree.</summary>
    /// <param name="end">Blank if the row has none.</param>
    public static int? Length(Row row, DateTime? start, Cell end, Dates? dates, string timeZone)
    {
        var minutes = row["minutes"].Length();
        var (endDay, endTime) = DateText.Split(end.Text) is (var day, { Length: > 0 } time) ? (day, time) : ("", end.Text);
        if ((Times.FindEnd(endTime) ?? (end with { Text = endTime }).Time()) is not { } clock || start is not { } from)
        {
            return minutes;
        }

        if (minutes is { } stated && TimeOnly.FromDateTime(WallClock.After(from, stated, timeZone)) == clock)
        {
            return stated;
        }

        // Only the next day counts as a date, since a spreadsheet puts a date of its own before a time that has none.
        var nextDay = DateOnly.FromDateTime(from).AddDays(1);
        var until = nextDay.ToDateTime(clock);
        if (dates?.Find(endDay).Date != nextDay)
        {
            if (ClockMinutes(TimeOnly.FromDateTime(from), clock, end) is not { } shown)
            {
                return null;
            }

            until = from.AddMinutes(shown);
        }

        var length = WallClock.MinutesBetween(from, until, timeZone);
        if (minutes is not null || length is < 1 or > Limits.Minutes)
        {
            end.Refuse($"{end.Quoted} is not {(minutes is null ? "within 24 hours" : $"{minutes} minutes")} after the start.");
        }

        return length;
    }

    /// <summary>
    /// Clashes are judged in local time. When the clocks go forward during a slot, it ends an hour later than that assumes.
    /// </summary>
    public static void ReportClockChanges(Slot[] slots, string timeZone, Source source)
    {
        foreach (var slot in slots.Where(slot => slot is { Start: not null, Minutes: > 0 }))
        {
            var (unchanged, end) =
                (slot.Start!.Value.AddMinutes(slot.Minutes), WallClock.After(slot.Start.Value, slot.Minutes, timeZone));
            if (end == unchanged)
            {
                continue;
            }

            source.Note(FormattableString.Invariant(
                $"The clocks change during slot {slot.Code}, which lasts {slot.Minutes} minutes and ends at {end:HH:mm}."));
            if (Array.Find(slots, other => other.Start >= unchanged && other.Start < end) is { } overlapped)
            {
                source.Warn(
                    $"Slot {overlapped.Code} starts before slot {slot.Code} ends, and a clash between them will not be seen.");
            }
        }
    }
}
