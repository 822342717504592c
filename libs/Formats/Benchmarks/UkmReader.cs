namespace ExamPlatform.Formats;

/// <summary>The files of the UKM benchmark: X.stu, X.slt and X.rom, and optionally X.isl and X.lec.</summary>
internal static class UkmReader
{
    private const int SeatsPerSlot = 2400;

    public static ParsedInput Read(BenchmarkFiles benchmark)
    {
        var parsed = StudentFile.Read(benchmark.Main, listed: null);
        var (slots, rooms) = (benchmark.Sibling(".slt"), benchmark.Sibling(".rom"));
        if (slots is null || rooms is null)
        {
            var missing = new[] { slots is null ? ".slt" : null, rooms is null ? ".rom" : null }.OfType<string>();
            benchmark.Main.Source.Error(
                $"It needs {Labels.List(missing.Select(extension => benchmark.Stem + extension))} beside it. "
                + "For a Carter instance, give the number of periods instead (--periods).");
        }

        var problem = parsed.Problem with
        {
            Slots = slots is null ? [] : ReadSlots(slots),
            Rooms = rooms is null ? [] : RoomFile.Read(rooms),
            Settings = new Settings { SeatLimit = SeatsPerSlot },
        };
        var exams = CodeBook.Of(problem.Exams);
        if (benchmark.Sibling(".isl") is { } isolated)
        {
            problem = problem with { Rules = ReadIsolated(isolated, exams) };
        }

        if (benchmark.Sibling(".lec") is { } lecturers)
        {
            problem = problem with { Exams = ReadLecturers(lecturers, exams, problem.Exams) };
        }

        return parsed with { Problem = problem };
    }

    public static Slot SlotAt(int day, int index) => new(index.ToString(CultureInfo.InvariantCulture), day, index);

    private static Slot[] ReadSlots(TokenFile file)
    {
        var slots = new SortedDictionary<int, (int Day, int Line)>();
        file.ReadNumbered(line =>
        {
            if (line.Width != 2)
            {
                return line.Refuse("A slot's line holds its day and its index, such as '2 4'.");
            }

            var day = line.At(0, "day").Required().Whole(0, Limits.Days);
            var index = line.At(1, "index").Required().Whole(0, Limits.Index);
            if (day is null || index is null)
            {
                return Outcome.Refused;
            }

            line.Limit(slots.Count + 1, Limits.Slots, "slots");
            if (slots.TryAdd(index.Value, (day.Value, line.Number)))
            {
                return Outcome.Accepted;
            }

            return slots[index.Value].Day == day
                ? Outcome.Repeated
                : line.Refuse($"Row {slots[index.Value].Line} has the index {index} on another day.");
        });
        foreach (var (earlier, later) in slots.Zip(slots.Skip(1)).Where(pair => pair.First.Value.Day > pair.Second.Value.Day))
        {
            file.Source.Error($"Index {later.Key} is on an earlier day than index {earlier.Key}.", later.Value.Line);
        }

        file.Source.RequireAny(slots.Count, "The file has no slots. It needs a line of 'day index' for each.");
        return [.. slots.Select(slot => SlotAt(slot.Value.Day, slot.Key))];
    }

    private static Rule[] ReadIsolated(TokenFile file, CodeBook exams)
    {
        var rules = new List<Rule>();
        var isolated = new HashSet<int>();
        file.Source.Read(file.Lines(), line =>
        {
            // The paper's appendix describes X.isl as it does X.lec, so a lecturer may follow the code.
            if (exams.Find(line.At(0, "exam").Required()) is not { } exam)
            {
                return Outcome.Refused;
            }

            if (line.Cells().Skip(1).Any(word => exams.Positions.ContainsKey(word.Text)))
            {
                return line.Refuse("Give each isolated exam a line of its own.");
            }

            if (!isolated.Add(exam))
            {
                return Outcome.Repeated;
            }

            rules.Add(new AloneInRoom([exam]) { Source = line.Place });
            return Outcome.Accepted;
        });
        return [.. rules];
    }

    private static Exam[] ReadLecturers(TokenFile file, CodeBook book, Exam[] exams)
    {
        var lecturers = new Lecturers(exams, book);
        file.Source.Read(file.Lines(), line => lecturers.Add(
            line.At(0, "exam"), line.CellWith(string.Join(' ', line.Cells().Skip(1).Select(word => word.Text)), "lecturer")));
        return lecturers.Exams(staff: [], staffCodes: null);
    }
}
