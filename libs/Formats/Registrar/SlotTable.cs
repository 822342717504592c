using System.Globalization;

namespace ExamPlatform.Formats;

/// <summary>A slot as its row gives it. Its day and index are null where they are to come from its date and time.</summary>
internal sealed record SlotEntry(Slot Slot, int? Day, int? Index);

internal static class SlotTable
{
    private const int EarliestUsualHour = 6;

    public static Slot[] Read(Table table, Dates dates)
    {
        var entries = new OrderedDictionary<string, (SlotEntry Entry, int Row)>(StringComparer.OrdinalIgnoreCase);
        var calendars = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        dates.Learn(table.Peek("date").Concat(table.Peek("start")).Take(2 * Limits.Slots));
        var dated = table.Peek("date").Concat(table.Peek("start")).Any(text => text.Length > 0) || !table.Has("index");
        table.Read(row =>
        {
            var calendar = Calendars.NameIn(row["calendar"]);
            calendars.TryAdd(calendar, calendar);
            var entry = Read(row, dated ? dates : null, calendars[calendar]);
            var code = entry.Slot.Code;
            row.Limit(entries.Count + 1, Limits.Slots, "slots");
            return row.Refused ? Outcome.Refused
                : entries.TryAdd(code, (entry, row.Number)) ? Outcome.Accepted
                : entries[code].Entry == entry ? Outcome.Repeated
                : row["slot"].Refuse(
                    $"Row {entries[code].Row} has another slot called {Names.Quote(code)}. "
                    + "Give each its own code, or leave the codes blank to have slots named after their starts.");
        });
        if (entries.Count == 0 && !table.Source.HasErrors)
        {
            table.Source.Error("There are no slots. Give a row for each time at which exams may start.");
        }

        var slots = SlotGrid.Place([.. entries.Values.Select(found => found.Entry)]);
        if (slots.Length > 0 && slots[^1].Date()?.DayNumber - slots[0].Date()?.DayNumber >= Limits.Days)
        {
            table.Source.Error(
                $"This is {Limits.Days} days or more after the first slot. Check the years.", entries[slots[^1].Code].Row);
        }

        var main = Array.FindAll(slots, slot => slot.Calendar.Length == 0);
        foreach (var (earlier, later) in main.Zip(main.Skip(1)).Where(pair => !InOrder(pair.First, pair.Second)))
        {
            table.Source.Error(
                $"Days and indexes must rise with time, but slot {earlier.Code} has day {earlier.Day} and index {earlier.Index}, "
                + $"and the next, {later.Code}, has day {later.Day} and index {later.Index}.",
                entries[later.Code].Row);
        }

        return slots;
    }

    private static bool InOrder(Slot earlier, Slot later) =>
        Clock.StartTogether(earlier, later) || (earlier.Day <= later.Day && earlier.Index < later.Index);

    private static SlotEntry Read(Row row, Dates? dates, string calendar)
    {
        var (date, time) = dates?.Read(row["date"], row["start"]) ?? default;
        if (dates is not null && !row.Refused && (date is null || time is null))
        {
            row[date is null ? "date" : "start"].Refuse("A slot needs a date and a start time.");
        }

        // On a twelve-hour clock with no "pm", the afternoon's slot would come before the morning's.
        if (time is { Hour: > 0 and < EarliestUsualHour } early)
        {
            var message = FormattableString.Invariant(
                $"This slot starts at {early:HH:mm}, at night. For the afternoon, write {early.AddHours(12):HH:mm}.");
            row.Source.Warn(message, row.Number, row["start"].Column);
        }

        // Beside a date, a column called "day" often just names the weekday.
        var (dayCell, indexCell) = dates is null ? (row["day"].Required(), row["index"].Required()) : (row["day"], row["index"]);
        var day = dates is not null && dayCell.Text.Any(char.IsLetter) ? null : dayCell.Whole(0, Limits.Days);
        var index = indexCell.Whole(0, Limits.Index);
        var start = time is null ? null : date?.ToDateTime(time.Value);
        var name = start?.ToString("yyyyMMdd-HHmm", CultureInfo.InvariantCulture) ?? $"{index}";
        var slot = new Slot(row["slot"].Code() ?? (calendar.Length > 0 ? $"{calendar}-{name}" : name), 0, 0)
        {
            Start = start,
            Minutes = Length(row, time) ?? 0,
            Calendar = calendar,
            Penalty = row["penalty"].Whole(0, Limits.Weight) ?? 0,
        };
        return new SlotEntry(slot, day, index);
    }

    private static int? Length(Row row, TimeOnly? start)
    {
        var (minutes, end) = (row["minutes"].Length(), row["end"]);
        var clock = DateText.Split(end.Text).Time is { Length: > 0 } time ? end with { Text = time } : end;
        if ((int?)(clock.Time()?.ToTimeSpan() - start?.ToTimeSpan())?.TotalMinutes is not { } between)
        {
            return minutes;
        }

        if (between <= 0 || between != (minutes ?? between))
        {
            end.Refuse($"{end.Quoted} is not {(between <= 0 ? "" : $"{minutes} minutes ")}after the start.");
        }

        return between;
    }
}
