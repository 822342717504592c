namespace ExamPlatform.Formats;

/// <summary>What the settings say about how to read an input, and what they change in the problem that is read.</summary>
internal sealed class InputSettings
{
    private readonly List<Func<Settings, Settings>> changes = [];

    public Encoding? Encoding { get; set; }

    public DateOrder? DateOrder { get; set; }

    /// <summary>An IANA name; null if none was given.</summary>
    public string? TimeZone { get; set; }

    /// <summary>The files or sheets that hold a table, by the name of the setting.</summary>
    public Dictionary<string, string> Tables { get; } = [];

    /// <summary>The office's headings for a column, by the name of the setting.</summary>
    public Dictionary<string, string> Headings { get; } = [];

    /// <summary>
    /// The settings that describe the exam period, as typed. Their dates can be read only once date-order is known.
    /// </summary>
    public Dictionary<string, Cell> Period { get; } = [];

    /// <summary>The names of the settings that come only from an earlier import.</summary>
    public HashSet<string> Kept { get; } = [];

    /// <summary>Null for the usual ones.</summary>
    public string[]? LeaveOutStatuses { get; set; }

    /// <summary>The characters that divide the exams in one cell. Null to tell from the cell.</summary>
    public string? ExamSeparators { get; set; }

    public string[] Campuses { get; set; } = [];

    /// <summary>Codes of exams, in which * stands for anything.</summary>
    public string[] LeaveOut { get; set; } = [];

    public string[] LeaveOutKinds { get; set; } = ["co-curriculum", "co-curricular", "no-exam"];

    public UnknownExams? UnknownExams { get; set; }

    public int? Periods { get; set; }

    public int? Days { get; set; }

    public int? SlotsPerDay { get; set; }

    public int? DaysPerWeek { get; set; }

    public int[] RoomCapacities { get; set; } = [];

    public Objective? Objective { get; set; }

    public bool? Generated { get; set; }

    /// <summary>Whether X.stu has its slots from the settings, as a Carter instance does.</summary>
    public bool GivesCalendar => Periods is not null || Days is not null;

    public static bool IsNone(string value) => Labels.Key(value) == "none";

    public bool IsKept(string setting) => Kept.Contains(setting);

    public void Change(Func<Settings, Settings> change) => changes.Add(change);

    public Problem ApplyTo(Problem problem, Source general)
    {
        var before = problem.Settings with
        {
            Objective = Objective ?? problem.Settings.Objective,
            TimeZone = TimeZone ?? problem.Settings.TimeZone,
        };
        var after = changes.Aggregate(before, (settings, change) => change(settings));
        (string Name, bool Changed, Objective Under)[] weights =
        [
            ("gap-weight", after.GapWeights.Length > 0, Domain.Objective.Ukm),
            ("two-in-a-row", after.TwoInARow != before.TwoInARow, Domain.Objective.Itc2007),
            ("two-in-a-day", after.TwoInADay != before.TwoInADay, Domain.Objective.Itc2007),
            ("spread-periods", after.SpreadPeriods != before.SpreadPeriods, Domain.Objective.Itc2007),
        ];
        foreach (var (name, _, under) in weights.Where(weight => weight.Changed && weight.Under != after.Objective))
        {
            general.Warn($"The setting {name} has no effect: it is for the objective {Labels.Of(under)}, not "
                + $"{Labels.Of(after.Objective)}.");
        }

        return problem with { Settings = after, Generated = Generated ?? false };
    }
}

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>What becomes of an enrolment for a course that the exams table lacks.</summary>
internal enum UnknownExams
{
    Refuse,
    LeaveOut,
    Add,
}
