namespace ExamPlatform.Formats;

/// <summary>X.exam, of the ITC2007 examination track. Exams, periods and rooms are named by their numbers from 0.</summary>
internal sealed class ItcReader
{
    private static readonly string[] Counted = ["Exams", "Periods", "Rooms"];
    private static readonly string[] Sections =
        [.. Counted, "PeriodHardConstraints", "RoomHardConstraints", "InstitutionalWeightings"];

    private readonly List<Exam> exams = [];
    private readonly List<(DateTime Start, int Minutes, int Penalty)> periods = [];
    private readonly List<Room> rooms = [];
    private readonly Enrolments enrolments = new();
    private readonly ItcRules rules = new();
    private readonly Dictionary<string, (int? Count, int Line)> headings = [];
    private string? section;
    private int repeats;

    public static ParsedInput Read(BenchmarkFiles benchmark)
    {
        var (reader, source) = (new ItcReader(), benchmark.Main.Source);
        source.Read(benchmark.Main.Lines().Where(line => !reader.ReadHeading(line)), reader.ReadLine);
        foreach (var (name, found) in Counted.Zip([reader.exams.Count, reader.periods.Count, reader.rooms.Count]))
        {
            var (stated, line) = reader.headings.GetValueOrDefault(name);
            if (found == 0 || (stated is not null && stated != found))
            {
                var miscounted = $"[{name}:{stated}] is followed by {found} lines.";
                source.Error(found == 0 ? $"The section [{name}:N] is missing or empty." : miscounted, line);
            }
        }

        if (!reader.headings.ContainsKey(Sections[^1]))
        {
            source.Error($"The section [{Sections[^1]}] is missing. Is the file cut short?");
        }

        Enrolments.ReportRepeats(source, reader.repeats);
        var (students, identities) = reader.enrolments.ByKey();
        var problem = new Problem([.. reader.exams], reader.Slots(), [.. reader.rooms], students)
        {
            Rules = [.. reader.rules.Rules],
            Settings = reader.rules.Settings,
        };
        return new ParsedInput(problem, identities);
    }

    private static string Code(int number) => number.ToString(CultureInfo.InvariantCulture);

    private bool ReadHeading(Row line)
    {
        if (!line.At(0).Text.StartsWith('['))
        {
            return false;
        }

        var parts = string.Concat(line.Cells().Select(word => word.Text)).Trim('[', ']').Split(':', 2);
        section = Array.Find(Sections, name => Labels.Key(name) == Labels.Key(parts[0])) ?? "";
        if (section.Length == 0)
        {
            line.Refuse($"There is no section {Labels.Quote(parts[0])}.{Labels.Suggest(parts[0], Sections)}");
        }
        else if (!headings.TryAdd(section, (line.CellWith(parts is [_, var n] ? n : "").Whole(0, int.MaxValue), line.Number)))
        {
            line.Refuse($"The section [{section}] comes twice.");
        }

        return true;
    }

    private Outcome ReadLine(Row line) => section switch
    {
        null => TokenFile.LeaveOutHeading(line),
        "Exams" => ReadExam(line),
        "Periods" => ReadPeriod(line),
        "Rooms" => ReadRoom(line),
        "PeriodHardConstraints" => rules.ReadPeriodRule(line, exams.Count),
        "RoomHardConstraints" => rules.ReadRoomRule(line, exams.Count),
        "InstitutionalWeightings" => rules.ReadWeighting(line),
        _ => Outcome.Refused,
    };

    private Outcome ReadExam(Row line)
    {
        line.Limit(exams.Count + 1, Limits.Exams, "exams");
        foreach (var student in line.Cells().Skip(1).Select(word => word.Code()).OfType<string>())
        {
            if (!Clean.IsDigits(student))
            {
                line.Refuse("An exam's line holds its length and then its students' numbers, and nothing else.");
                break;
            }

            repeats += enrolments.Add(line, student, exams.Count) == Outcome.Repeated ? 1 : 0;
        }

        // Set 6 has an exam of length 0. It becomes 1 minute, because in our model 0 means "as long as its slot".
        exams.Add(new Exam(Code(exams.Count)) { Minutes = Math.Max(1, line.At(0, "length").Whole(0, Limits.Minutes) ?? 0) });
        return Outcome.Accepted;
    }

    private Outcome ReadPeriod(Row line)
    {
        line.Limit(periods.Count + 1, Limits.Slots, "periods");
        string[] layouts = ["d:M:yyyy H:m:s", "d:M:yyyy H:m", "yyyy-M-d H:m:s", "yyyy-M-d H:m"];
        var written = $"{line.At(0).Text} {line.At(1).Text}";
        var dated = DateTime.TryParseExact(written, layouts, CultureInfo.InvariantCulture, DateTimeStyles.None, out var start);
        if (line.Width != 4 || !dated || start.Year is < 1900 or > 2200)
        {
            line.Refuse("A period's line holds its date, time, length and penalty, such as '15:04:2005, 09:30:00, 210, 0'.");
        }

        var minutes = line.At(2, "length").Whole(1, Limits.Minutes) ?? 0;
        periods.Add((start, minutes, line.At(3, "penalty").Whole(0, Limits.Weight) ?? 0));
        return Outcome.Accepted;
    }

    private Outcome ReadRoom(Row line)
    {
        line.Limit(rooms.Count + 1, Limits.Rooms, "rooms");
        rooms.Add(new Room(Code(rooms.Count), line.At(0, "capacity").Whole(0, Limits.Seats) ?? 0)
        {
            Penalty = line.At(1, "penalty").Whole(0, Limits.Weight) ?? 0,
        });
        return line.Width == 2
            ? Outcome.Accepted
            : line.Refuse("A room's line holds its capacity and penalty, such as '260, 0'.");
    }

    private Slot[] Slots()
    {
        // In the competition two periods never clash, so times that overlap or run backwards cannot be kept as clock times.
        var onClock = periods.Zip(periods.Skip(1))
            .All(pair => pair.First.Start.AddMinutes(pair.First.Minutes) <= pair.Second.Start);
        var first = periods.Select(period => period.Start.Date).DefaultIfEmpty().Min();
        return
        [
            .. periods.Select((period, number) => new Slot(Code(number), (period.Start.Date - first).Days + 1, number)
            {
                Start = onClock ? period.Start : null,
                Minutes = period.Minutes,
                Penalty = period.Penalty,
            }),
        ];
    }
}
