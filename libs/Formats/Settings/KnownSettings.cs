namespace ExamPlatform.Formats;

/// <param name="Write">The value that a problem has, for a setting that it keeps.</param>
internal sealed record Setting(string Name, Action<Cell, InputSettings> Read, Func<Problem, string>? Write = null)
{
    /// <summary>Whether it describes an office's files or its exam period, and so can be kept for the next import.</summary>
    public bool Keepable { get; init; }
}

/// <summary>Every setting with a fixed name. A new one is a line here, and a line in the template and the manual.</summary>
internal static class KnownSettings
{
    private const string None = "none";

    public static Setting[] All { get; } =
    [
        new("objective", (cell, input) => input.Objective = cell.Choice<Objective>(), p => Labels.Of(p.Settings.Objective)),
        new("seat-limit", ReadSeatLimit, p => p.Settings.SeatLimit?.ToString(CultureInfo.InvariantCulture) ?? None),
        Stored(
            "three-in-a-row",
            cell => cell.Choice<ThreeInARow>(),
            (s, v) => s with { ThreeInARow = v },
            s => Labels.Of(s.ThreeInARow)),
        Stored("split-exams", cell => cell.YesOrNo(), (s, v) => s with { SplitExams = v }, s => s.SplitExams ? "yes" : "no"),
        Stored(
            "even-splits",
            cell => cell.YesOrNo(),
            (s, v) => s with { EvenSplits = v ? true : null },
            s => s.EvenSplits == true ? "yes" : "no"),
        Number("two-in-a-row", 0, Limits.Weight, (s, v) => s with { TwoInARow = v }, s => s.TwoInARow),
        Number("two-in-a-day", 0, Limits.Weight, (s, v) => s with { TwoInADay = v }, s => s.TwoInADay),
        Number("spread-periods", 0, Limits.Slots, (s, v) => s with { SpreadPeriods = v }, s => s.SpreadPeriods),
        Number("mixed-durations", 0, Limits.Weight, (s, v) => s with { MixedDurations = v }, s => s.MixedDurations),
        new("time-zone", ReadTimeZone, p => p.Settings.TimeZone) { Keepable = true },
        Number("small-room-seats", 1, Limits.Seats, (s, v) => s with { SmallRoomSeats = v }, s => s.SmallRoomSeats),
        Staffing(
            "students-per-invigilator",
            Limits.Seats,
            (s, v) => s with { StudentsPerInvigilator = v },
            s => s.StudentsPerInvigilator),
        Staffing("invigilators-per-room", 100, (s, v) => s with { LeastPerRoom = v }, s => s.LeastPerRoom),
        Staffing("duties-per-day", 100, (s, v) => s with { DutiesPerDay = v }, s => s.DutiesPerDay),
        Stored(
            "own-exam",
            cell => cell.Choice<OwnExam>(),
            (s, v) => s with { Invigilation = s.Invigilation with { OwnExam = v } },
            s => Labels.Of(s.Invigilation.OwnExam)),
        new("generated", (cell, input) => input.Generated = cell.YesOrNo(), p => p.Generated ? "yes" : "no"),
        new("encoding", ReadEncoding) { Keepable = true },
        new("date-order", (cell, input) => input.DateOrder = cell.Choice<DateOrder>()) { Keepable = true },
        new("exam-separators", ReadSeparators) { Keepable = true },
        new("leave-out-statuses", (cell, input) => input.LeaveOutStatuses = Texts(cell)) { Keepable = true },
        .. ExamPeriod.SettingNames.Select(
            name => new Setting(name, (cell, input) => input.Period[name] = cell) { Keepable = true }),
        new("campus", (cell, input) => input.Campuses = Texts(cell)),
        new("leave-out", (cell, input) => input.LeaveOut = Texts(cell)),
        new("leave-out-kinds", (cell, input) => input.LeaveOutKinds = Texts(cell)),
        new("unknown-exams", (cell, input) => input.UnknownExams = cell.Choice<UnknownExams>()),
        new("periods", (cell, input) => input.Periods = cell.Whole(1, Limits.Slots) ?? 1),
        new("days", (cell, input) => input.Days = cell.Whole(1, Limits.Days) ?? 1),
        new("slots-per-day", (cell, input) => input.SlotsPerDay = cell.Whole(1, 24)),
        new("days-per-week", (cell, input) => input.DaysPerWeek = cell.Whole(1, 7)),
        new("room-capacities", ReadCapacities),
    ];

    private static Setting Stored<T>(
        string name, Func<Cell, T?> read, Func<Settings, T, Settings> set, Func<Settings, string> write)
        where T : struct
    {
        return new Setting(name, Read, problem => write(problem.Settings));

        void Read(Cell cell, InputSettings input)
        {
            if (read(cell) is { } value)
            {
                input.Change(settings => set(settings, value));
            }
        }
    }

    private static Setting Number(string name, int least, int most, Func<Settings, int, Settings> set, Func<Settings, int> get) =>
        Stored(name, cell => cell.Whole(least, most), set, settings => get(settings).ToString(CultureInfo.InvariantCulture));

    private static Setting Staffing(
        string name, int most, Func<InvigilationSettings, int, InvigilationSettings> set, Func<InvigilationSettings, int> get) =>
        Number(name, 1, most, (s, value) => s with { Invigilation = set(s.Invigilation, value) }, s => get(s.Invigilation));

    private static string[] Texts(Cell cell) =>
        InputSettings.IsNone(cell.Text) ? [] : Array.ConvertAll(cell.Items(), item => item.Text);

    private static void ReadSeatLimit(Cell cell, InputSettings input)
    {
        var limit = InputSettings.IsNone(cell.Text) ? null : cell.Whole(1, Limits.Enrolments);
        input.Change(settings => settings with { SeatLimit = limit });
    }

    private static void ReadSeparators(Cell cell, InputSettings input)
    {
        input.ExamSeparators = InputSettings.IsNone(cell.Text) ? "" : cell.Text.Replace(" ", "").Replace("space", " ");
        if (input.ExamSeparators.Any(char.IsLetterOrDigit))
        {
            cell.Refuse($"{cell.Quoted} is not 'none', 'space' or the marks that divide a list, such as ; or /.");
        }
    }

    private static void ReadCapacities(Cell cell, InputSettings input)
    {
        var words = TokenFile.Split(cell.Text);
        cell.Row.Limit(words.Length, Limits.Rooms, "rooms");
        input.RoomCapacities = Array.ConvertAll(words, word => (cell with { Text = word }).Whole(1, Limits.Seats) ?? 1);
    }

    private static void ReadEncoding(Cell cell, InputSettings input)
    {
        input.Encoding = TextFile.FindEncoding(cell.Text);
        if (input.Encoding is null)
        {
            cell.Refuse($"There is no encoding {cell.Quoted}. Use a name such as utf-8, windows-1250 or shift_jis.");
        }
    }

    private static void ReadTimeZone(Cell cell, InputSettings input)
    {
        var fromWindows = TimeZoneInfo.TryConvertWindowsIdToIanaId(cell.Text, out var iana) && Labels.Key(cell.Text) != "utc";
        var name = fromWindows ? iana! : cell.Text;
        if (!TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone))
        {
            var zones = TimeZoneInfo.GetSystemTimeZones().Select(known => known.Id).ToArray();
            var city = Array.Find(zones, id => Labels.Key(id[(id.LastIndexOf('/') + 1)..]) == Labels.Key(name));
            var hint = Labels.Suggest(city ?? name, zones);
            cell.Refuse($"There is no time zone {cell.Quoted}. Use a name such as Asia/Kuala_Lumpur.{hint}");
            return;
        }

        input.TimeZone = zone.Id;
    }
}
