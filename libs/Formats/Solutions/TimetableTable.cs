namespace ExamPlatform.Formats;

/// <summary>Reads timetable.csv, or an exported master timetable that someone has edited in a spreadsheet.</summary>
internal sealed class TimetableTable(Problem problem, Timetable? exported, Dates dates)
{
    private readonly CodeBook exams = CodeBook.Of(problem.Exams);
    private readonly CodeBook rooms = CodeBook.Of("room", problem.Rooms.Select(room => room.Code));
    private readonly SlotCells slots = new(problem, dates);
    private readonly ExamRows?[] byExam = new ExamRows?[problem.Exams.Length];

    public Timetable Read(Table table)
    {
        dates.InferOrder(table.Peek("date").Take(Limits.Rules));
        table.Read(ReadRow);
        var missing = problem.Exams.Where((_, exam) => byExam[exam] is null).Select(exam => exam.Code).ToArray();
        if (missing.Length > 0 && !table.Source.HasErrors)
        {
            table.Source.Warn($"There is no row for {Labels.List(missing, most: 10)}. An exam with no row is unplaced.");
        }

        return new Timetable([.. byExam.Select(Place)]);

        Placement? Place(ExamRows? rows, int exam)
        {
            var pinned = table.Has("pinned") ? rows?.Pinned : exported?.Placements[exam]?.Pinned;
            return rows?.Slot is { } slot ? new Placement(slot, rows.Rooms.Shares()) { Pinned = pinned == true } : null;
        }
    }

    private Outcome ReadRow(Row row)
    {
        if (FindExam(row["exam"].Required()) is not { } exam)
        {
            return Outcome.Refused;
        }

        var slot = slots.Find(row, problem.Exams[exam], exported?.Placements[exam]?.Slot);
        var named = Each(row["room"], rooms, ";,|&+");
        var (seats, pinned) = (row["seats"].Whole(0, Limits.Seats), row["pinned"].YesOrNo() ?? false);
        if (row.Refused)
        {
            return Outcome.Refused;
        }

        var isFirst = byExam[exam] is null;
        var rows = byExam[exam] ??= new ExamRows(slot, row.Number, new RoomRows(problem, exam));
        if (rows.Slot != slot)
        {
            return row.Refuse(
                $"{problem.Exams[exam].Code} is {Show(slot)} here, but {Show(rows.Slot)} in row {rows.Row}. "
                + "An exam has one slot, so change all of its rows.");
        }

        rows.Pinned |= pinned;
        var added = named.Count(room => rows.Rooms.Add(room, named.Length == 1 ? seats : null));
        return isFirst || added > 0 ? Outcome.Accepted : Outcome.Repeated;
    }

    /// <summary>A cell may show all the codes of a cross-listed exam, as in "MATH101 / STAT101".</summary>
    private int? FindExam(Cell cell)
    {
        var named = Each(cell, exams, ";,|&+/");
        if (named.Length != 1 && !cell.Row.Refused)
        {
            cell.Refuse($"{cell.Quoted} is not one sitting. Give each exam its own row.");
        }

        return cell.Row.Refused ? null : named[0];
    }

    private static int[] Each(Cell cell, CodeBook codes, string separators) =>
        codes.Find(cell.Text) is { } whole ? [whole] : [.. cell.Items(separators).Select(codes.Find).OfType<int>().Distinct()];

    private string Show(int? slot) => slot is null ? "unplaced" : $"in {slots.Describe(slot.Value)}";

    private sealed record ExamRows(int? Slot, int Row, RoomRows Rooms)
    {
        public bool Pinned { get; set; }
    }
}
