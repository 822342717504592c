namespace ExamPlatform.Formats;

/// <summary>A slot as its row gives it. Its day and index are null where they are to come from its date and time.</summary>
internal sealed record SlotEntry(Slot Slot, int? Day, int? Index);

internal static class SlotTable
{
    public static Slot[] Read(Table table, Dates dates, string timeZone)
    {
        var entries = new OrderedDictionary<string, (SlotEntry Entry, Row Row)>(StringComparer.OrdinalIgnoreCase);
        var calendars = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        dates.InferOrder(table.Peek("date").Concat(table.Peek("start")).Take(2 * Limits.Slots));
        var dated = table.Peek("date").Concat(table.Peek("start")).Any(text => text.Length > 0) || !table.Has("index");
        table.Read(row =>
        {
            var calendar = CalendarNames.NameIn(row["calendar"]);
            calendars.TryAdd(calendar, calendar);
            var entry = Read(row, dated ? dates : null, calendars[calendar], timeZone);
            if (row["slot"].Blank && entries.TryGetValue(entry.Slot.Code, out var earlier)
                && earlier.Entry.Slot.Minutes != entry.Slot.Minutes)
            {
                // Slots of two lengths start together, so the start alone cannot name both.
                entry = entry with { Slot = entry.Slot with { Code = $"{entry.Slot.Code}-{entry.Slot.Minutes}" } };
            }

            var code = entry.Slot.Code;
            row.Limit(entries.Count + 1, Limits.Slots, "slots");
            if (!row.Refused && !entries.TryAdd(code, (entry, row)))
            {
                return entries[code].Entry == entry
                    ? Outcome.Repeated
                    : row["slot"].Refuse(
                        $"{row.Mention(entries[code].Row)} has another slot called {Labels.Quote(code)}. Give each its own code"
                        + (row["slot"].Blank ? "." : ", or leave the codes blank to have slots named after their starts."));
            }

            return Outcome.Accepted;
        });
        if (entries.Count == 0 && !table.HasErrors)
        {
            table.Source.Error("There are no slots. Give a row for each time at which exams may start.");
        }

        var slots = SlotGrid.Place([.. entries.Values.Select(found => found.Entry)]);
        if (slots.Length > 0 && slots[^1].Date()?.DayNumber - slots[0].Date()?.DayNumber >= Limits.Days)
        {
            entries[slots[^1].Code].Row.Refuse($"This is {Limits.Days} days or more after the first slot. Check the years.");
        }

        var main = Array.FindAll(slots, slot => slot.Calendar.Length == 0);
        foreach (var (earlier, later) in main.Zip(main.Skip(1)).Where(pair => !InOrder(pair.First, pair.Second)))
        {
            entries[later.Code].Row.Refuse(
                $"Days and indexes must rise with time, but slot {earlier.Code} has day {earlier.Day} and index {earlier.Index}, "
                + $"and the next, {later.Code}, has day {later.Day} and index {later.Index}.");
        }

        return slots;
    }

    private static bool InOrder(Slot earlier, Slot later) =>
        SlotTiming.StartTogether(earlier, later) || (earlier.Day <= later.Day && earlier.Index < later.Index);

    private static SlotEntry Read(Row row, Dates? dates, string calendar, string timeZone)
    {
        var (dateCell, startCell, endCell) = WithoutRange(row);
        var (date, time) = dates?.Read(dateCell, startCell) ?? default;
        if (dates is not null && !row.Refused && (date is null || time is null))
        {
            row[date is null ? "date" : "start"].Refuse("A slot needs a date and a start time.");
        }

        if (time is not null)
        {
            SlotTimes.WarnIfAtNight(time.Value, startCell);
        }

        // Beside a date, a column called "day" often just names the weekday.
        var (dayCell, indexCell) = dates is null ? (row["day"].Required(), row["index"].Required()) : (row["day"], row["index"]);
        var day = dates is not null && dayCell.Text.Any(char.IsLetter) ? null : dayCell.Whole(0, Limits.Days);
        var index = indexCell.Whole(0, Limits.Index);
        var start = time is null ? null : date?.ToDateTime(time.Value);
        var name = start is null ? $"{index}" : SlotTimes.CodeFor(start.Value);
        var slot = new Slot(row["slot"].Code() ?? (calendar.Length > 0 ? $"{calendar}-{name}" : name), 0, 0)
        {
            Start = start,
            Minutes = SlotTimes.Length(row, start, endCell, dates, timeZone) ?? 0,
            Calendar = calendar,
            Penalty = row["penalty"].Whole(0, Limits.Weight) ?? 0,
        };
        return new SlotEntry(slot, day, index);
    }

    /// <summary>The row's date, start and end, with a range such as "9:00 - 11:00" shared out between the last two.</summary>
    private static (Cell Date, Cell Start, Cell End) WithoutRange(Row row)
    {
        var (date, start, end) = (row["date"], row["start"], row["end"]);
        var cell = start.Blank ? date : start;
        var (day, times) = DateText.Split(cell.Text) is (var before, { Length: > 0 } after) ? (before, after) : ("", start.Text);

        // After the T of 2027-01-11T19:00-05:00 comes an offset from UTC, and never a range.
        if (cell.Text.StartsWith($"{day}T", StringComparison.Ordinal) || Times.FindRange(times) is not var (from, to))
        {
            return (date, start, end);
        }

        if (!end.Blank && Times.FindEnd(end.Text) != to)
        {
            end.Refuse($"{end.Quoted} is not the end that {cell.Quoted} gives.");
        }

        return (day.Length > 0 && (date.Blank || start.Blank) ? cell with { Text = day } : date, Holding(from), Holding(to));

        Cell Holding(TimeOnly time) => cell with { Text = FormattableString.Invariant($"{time:HH:mm}") };
    }
}
