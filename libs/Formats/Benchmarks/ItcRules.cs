namespace ExamPlatform.Formats;

/// <summary>The constraints and weightings of X.exam, as the rules and settings that any problem can have.</summary>
internal sealed class ItcRules
{
    private static readonly string[] PeriodRules = ["AFTER", "EXCLUSION", "EXAM_COINCIDENCE"];
    private static readonly string[] Weightings = ["TWOINAROW", "TWOINADAY", "PERIODSPREAD", "NONMIXEDDURATIONS", "FRONTLOAD"];

    private readonly HashSet<string> weighted = [];

    public List<Rule> Rules { get; } = [];

    public Settings Settings { get; private set; } =
        new() { Objective = Objective.Itc2007, SplitExams = false, ThreeInARow = ThreeInARow.Allowed };

    public Outcome ReadPeriodRule(Row line, int exams)
    {
        if (line.Width != 3)
        {
            return line.Refuse("A period constraint holds an exam, a rule and an exam, such as '3, AFTER, 7'.");
        }

        var words = (Exam(line, 0, exams), OneOf(PeriodRules, line.At(1, "rule")), Exam(line, 2, exams));
        if (words is not ({ } exam, { } kind, { } other))
        {
            return Outcome.Refused;
        }

        return (kind, exam == other) switch
        {
            ("EXAM_COINCIDENCE", true) => Outcome.LeftOut,
            (_, true) => line.Refuse($"No timetable can hold {kind} between exam {exam} and itself."),
            ("AFTER", _) => Add(line, new Before(other, exam)),
            ("EXCLUSION", _) => Add(line, new DifferentSlots([exam, other])),
            _ => Add(line, new SameSlot([exam, other])),
        };
    }

    public Outcome ReadRoomRule(Row line, int exams)
    {
        if (line.Width != 2)
        {
            return line.Refuse("A room constraint holds an exam and a rule, such as '3, ROOM_EXCLUSIVE'.");
        }

        var (exam, kind) = (Exam(line, 0, exams), OneOf(["ROOM_EXCLUSIVE"], line.At(1, "rule")));
        return exam is null || kind is null ? Outcome.Refused : Add(line, new AloneInRoom([exam.Value]));
    }

    public Outcome ReadWeighting(Row line)
    {
        if (OneOf(Weightings, line.At(0, "weighting")) is not { } name)
        {
            return Outcome.Refused;
        }

        var wanted = name == "FRONTLOAD" ? 3 : 1;
        if (line.Width != wanted + 1 || !weighted.Add(name))
        {
            return line.Refuse($"{name} is given once, with {(wanted == 1 ? "one number" : "three numbers")}.");
        }

        var numbers = line.Cells().Skip(1).Select(word => word.Whole(0, Limits.Weight) ?? 0).ToArray();
        Settings = name switch
        {
            "TWOINAROW" => Settings with { TwoInARow = numbers[0] },
            "TWOINADAY" => Settings with { TwoInADay = numbers[0] },
            "PERIODSPREAD" => Settings with { SpreadPeriods = Math.Min(numbers[0], Limits.Slots) },
            "NONMIXEDDURATIONS" => Settings with { MixedDurations = numbers[0] },
            _ => Settings,
        };
        return numbers is [> 0 and var largest, > 0 and var last, > 0 and var weight]
            ? Add(line, new FrontLoad(largest, last) { Weight = weight })
            : Outcome.Accepted;
    }

    private static int? Exam(Row line, int position, int exams) => line.At(position, "exam").Required().Whole(0, exams - 1);

    private static string? OneOf(string[] names, Cell word)
    {
        var name = Array.Find(names, name => Labels.Key(name) == Labels.Key(word.Text));
        if (name is null)
        {
            word.Refuse($"{word.Quoted} is not {Labels.List(names, "or")}.");
        }

        return name;
    }

    private Outcome Add(Row line, Rule rule)
    {
        line.Limit(Rules.Count + 1, Limits.Rules, "rules");
        Rules.Add(rule with { Source = line.Place });
        return Outcome.Accepted;
    }
}
