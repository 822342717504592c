namespace ExamPlatform.Formats;

/// <summary>
/// A Toronto instance: X.stu, optionally X.crs, and a number of periods. Under the UKM cost it is given days, weekends and
/// rooms, as the paper proposes.
/// </summary>
internal static class CarterReader
{
    public static ParsedInput Read(BenchmarkFiles benchmark)
    {
        var settings = benchmark.Settings;
        var courses = benchmark.Sibling(".crs");
        var sizes = courses is null ? null : ReadSizes(courses);
        var parsed = StudentFile.Read(benchmark.Main, sizes is null || courses!.Source.HasErrors ? null : [.. sizes.Keys]);
        if (sizes is not null && !benchmark.Main.Source.HasErrors)
        {
            CompareSizes(parsed.Problem, sizes, courses!.Source);
        }

        var givenDays = (settings.Days ?? settings.SlotsPerDay ?? settings.DaysPerWeek) is not null;
        var objective = settings.Objective ?? (givenDays ? Objective.Ukm : Objective.Carter);
        var underUkm = objective == Objective.Ukm;
        return parsed with
        {
            Problem = parsed.Problem with
            {
                Slots = underUkm || givenDays ? Weeks(settings, benchmark.Main.Source) : Periods(settings.Periods ?? 0),
                Rooms = Rooms(benchmark, underUkm),
                Settings = underUkm ? new Settings() : new Settings { Objective = objective, ThreeInARow = ThreeInARow.Allowed },
            },
        };
    }

    private static Room[] Rooms(BenchmarkFiles benchmark, bool underUkm) => benchmark.Settings.RoomCapacities switch
    {
        [] => underUkm && benchmark.Sibling(".rom") is { } file ? RoomFile.Read(file) : [],
        var capacities => [.. capacities.Select((seats, room) => new Room($"R{room + 1}", seats) { Group = "1" })],
    };

    private static Slot[] Periods(int count) =>
        [.. Enumerable.Range(0, count).Select(period => new Slot(period.ToString(CultureInfo.InvariantCulture), period, period))];

    /// <summary>The first day is a Monday, and the indexes skip over each weekend as if it had slots.</summary>
    private static Slot[] Weeks(InputSettings settings, Source source)
    {
        var (perDay, perWeek) = (settings.SlotsPerDay ?? 3, settings.DaysPerWeek ?? 5);
        var count = settings.Periods ?? (settings.Days * perDay) ?? 0;
        source.Limit(count, Limits.Slots, "slots");
        if (count > settings.Days * perDay)
        {
            source.Error($"{count} periods do not fit in {settings.Days} days of {perDay} slots.");
        }

        return
        [
            .. from period in Enumerable.Range(0, count)
               let examDay = period / perDay
               let day = (examDay / perWeek * 7) + (examDay % perWeek)
               select UkmReader.SlotAt(day + 1, (day * perDay) + (period % perDay) + 1),
        ];
    }

    private static Dictionary<string, (int Size, int Line)> ReadSizes(TokenFile file)
    {
        var sizes = new Dictionary<string, (int Size, int Line)>(StringComparer.OrdinalIgnoreCase);
        file.ReadNumbered(line =>
        {
            if (line.Width != 2)
            {
                return line.Refuse("An exam's line holds its code and its size, such as '0001 367'.");
            }

            var (code, size) = (line.At(0, "exam").Required().Code(), line.At(1, "size").Required().Whole(0, Limits.Seats));
            line.Limit(sizes.Count + 1, Limits.Exams, "exams");
            if (code is null || size is null)
            {
                return Outcome.Refused;
            }

            return sizes.TryAdd(code, (size.Value, line.Number)) ? Outcome.Accepted : Outcome.Repeated;
        });
        return sizes;
    }

    private static void CompareSizes(Problem problem, Dictionary<string, (int Size, int Line)> sizes, Source source)
    {
        foreach (var (position, exam) in problem.Exams.Index())
        {
            var enrolled = ProblemIndex.Of(problem).Enrolled(position).Length;
            if (sizes.TryGetValue(exam.Code, out var stated) && stated.Size != enrolled)
            {
                source.Warn($"Exam {exam.Code} has {enrolled} students in the .stu file, not {stated.Size}.", stated.Line);
            }
        }
    }
}
