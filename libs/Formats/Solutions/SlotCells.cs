namespace ExamPlatform.Formats;

/// <summary>A timetable's row can say when an exam is in two ways: by its slot, and by its date and start.</summary>
internal sealed class SlotCells(Problem problem, Dates dates)
{
    private readonly CodeBook codes = CodeBook.Of("slot", problem.Slots.Select(slot => slot.Code));
    private readonly ILookup<DateOnly?, int> byDate =
        Enumerable.Range(0, problem.Slots.Length).ToLookup(slot => problem.Slots[slot].Date());

    /// <param name="was">The slot that the row had when it was exported, if that is known.</param>
    /// <returns>Null for an unplaced exam, and for a row that is refused.</returns>
    public int? Find(Row row, Exam exam, int? was)
    {
        var named = codes.Find(row["slot"]);
        var (date, time) = byDate.Contains(null) ? default : dates.Read(row["date"], row["start"]);
        // A date and start that still match the exported slot were not edited, so the named slot wins over them.
        if (row.Refused || (date is null && time is null) || Agrees(named) || (named is not null && Agrees(was)))
        {
            return named;
        }

        if (named is not null && named != was)
        {
            row["slot"].Refuse(
                $"The row names {Describe(named.Value)}, but its date and start say {Show(date, time)}. "
                + "Make them agree, or clear either the slot or both the date and the start.");
            return null;
        }

        var onDate = date is null ? [] : byDate[date].ToArray();
        var own = Array.FindAll(onDate, slot => problem.Slots[slot].Calendar == exam.Calendar);

        // A slot of another calendar is a broken rule for the evaluator to name, not a fault in the file.
        var matches = own.Any(slot => Agrees(slot)) ? own.Where(slot => Agrees(slot)) : onDate.Where(slot => Agrees(slot));
        if (matches.Select(slot => problem.Slots[slot].Start).Distinct().Count() == 1)
        {
            return matches.MaxBy(slot => problem.Slots[slot].Minutes);
        }

        var starts = Labels.List(own.Select(slot => Show(null, problem.Slots[slot].Time())).Distinct());
        row[date is null || own.Length == 0 ? "date" : "start"].Refuse(
            (date is null || time is null ? "Give both a date and a start, or a slot." : $"No slot starts at {Show(date, time)}.")
            + (own.Length > 0 ? $" That day's slots start at {starts}." : ""));
        return null;

        bool Agrees(int? slot) =>
            slot is { } at
            && (date is null || date == problem.Slots[at].Date())
            && (time is null || time == problem.Slots[at].Time());
    }

    public string Describe(int position) => problem.Slots[position] is { Start: not null } slot
        ? $"slot {slot.Code} ({Show(slot.Date(), slot.Time())})"
        : $"slot {problem.Slots[position].Code}";

    private static string Show(DateOnly? date, TimeOnly? time) =>
        string.Create(CultureInfo.InvariantCulture, $"{date:yyyy-MM-dd} {time:HH:mm}").Trim();
}
