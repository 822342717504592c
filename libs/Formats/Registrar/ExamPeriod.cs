namespace ExamPlatform.Formats;

/// <summary>Makes the slots from settings, for an office that has no table of them.</summary>
internal sealed class ExamPeriod(InputSettings settings, Dates dates, Source general)
{
    private const string FirstDay = "first-day";
    private const string LastDay = "last-day";
    private const string Weekdays = "weekdays";
    private const string StartTimes = "start-times";
    private const string SlotMinutes = "slot-minutes";
    private const string Holidays = "holidays";

    private const string UsualWeekdays = "Mon-Fri";
    private const string UsualStartTimes = "09:00; 14:00";

    private const int MostStartTimes = 24;

    private readonly List<string> assumed = [];

    public static string[] SettingNames { get; } = [FirstDay, LastDay, Weekdays, StartTimes, SlotMinutes, Holidays];

    public static void SuggestSettings(ReportBuilder report) => Array.ForEach(
        SettingNames,
        name => report.Suggest(name, name switch { Weekdays => UsualWeekdays, StartTimes => UsualStartTimes, _ => "" }));

    /// <returns>Empty, with errors, if the settings describe no slot.</returns>
    public Slot[] Slots()
    {
        dates.InferOrder(new[] { FirstDay, LastDay, Holidays }.SelectMany(name => Given(name).Items(";,")).Select(d => d.Text));
        var (first, last, times) = (Day(FirstDay), Day(LastDay), Starts());
        if (first is null || last is null || times.Length == 0)
        {
            return [];
        }

        var days = last.Value.DayNumber - first.Value.DayNumber + 1;
        if (days is < 1 or > Limits.Days)
        {
            Given(LastDay).Refuse(days < 1
                ? "The last day is before the first."
                : $"The last day is {Limits.Days} days or more after the first. Check the years.");
            return [];
        }

        // Every day gets its slots first, so that weekdays and holidays can be chosen in the same terms as in the rules.
        var all = SlotGrid.Place(
            [.. Enumerable.Range(0, days).SelectMany(_ => times, (day, time) => Entry(first.Value.AddDays(day), time))]);
        var selector = new SlotSelector(all, dates.Within(all), incomplete: false);
        var (weekdays, holidays) = (GivenOrAssumed(Weekdays, UsualWeekdays), Given(Holidays));

        // Each holiday is looked for by itself, so that one in the wrong month is pointed out.
        var closed = InputSettings.IsNone(holidays.Text)
            ? []
            : holidays.Items(";").SelectMany(day => selector.Select([day], barring: true).Closed());
        var open = selector.Select([weekdays], barring: false).Open().Except(closed).Select(slot => all[slot]).ToArray();
        if (weekdays.Row.Refused || holidays.Row.Refused)
        {
            return [];
        }

        general.Limit(open.Length, Limits.Slots, "slots");
        if (open.Length == 0)
        {
            holidays.Refuse("The holidays leave no day for exams.");
            return [];
        }

        var examDays = open.DistinctBy(slot => slot.Day).Count();
        general.Note(
            $"The exam period gives {Labels.Count(open.Length, "slot")} on {Labels.Count(examDays, "day")}, "
            + $"from {DateText.Show(open[0].Date()!.Value)} to {DateText.Show(open[^1].Date()!.Value)}."
            + (assumed.Count > 0 ? $" It is assumed that {Labels.List(assumed)}." : ""));
        return SlotGrid.Place(Array.ConvertAll(open, slot => new SlotEntry(slot, null, null)));
    }

    private Cell Given(string name) => settings.Period.TryGetValue(name, out var cell)
        ? cell with { Column = name }
        : new Row(general, 0, []).CellWith("", name);

    private Cell GivenOrAssumed(string name, string usual)
    {
        if (!Given(name).Blank)
        {
            return Given(name);
        }

        assumed.Add($"{name} is '{usual}'");
        return Given(name) with { Text = usual };
    }

    private DateOnly? Day(string name)
    {
        var cell = Given(name);
        if (cell.Blank)
        {
            general.Error($"The exam period needs the setting {name}, such as 2027-01-11.");
        }

        return dates.Read(cell, cell with { Text = "" }).Date;
    }

    private (TimeOnly Start, int Minutes)[] Starts()
    {
        var (list, minutes) = (GivenOrAssumed(StartTimes, UsualStartTimes), Given(SlotMinutes).Length());
        var items = list.Items().SelectMany(item => IsOneStart(item) ? [item] : item.Items(" ")).ToArray();
        list.Row.Limit(items.Length, MostStartTimes, "start times");
        var starts = new List<(TimeOnly Start, int Minutes)>();
        foreach (var item in items)
        {
            if (Times.FindRange(item.Text) is var (start, end))
            {
                starts.Add((start, SlotTimes.ClockMinutes(start, end, item) ?? 0));
            }
            else if (item.Time() is { } time)
            {
                starts.Add((time, minutes ?? 0));
            }
        }

        if (items.Length == 0 || starts.Distinct().CountBy(start => start.Start).Any(start => start.Value > 1))
        {
            list.Refuse($"{list.Quoted} must give each start time once, as in '{UsualStartTimes}'.");
        }

        starts.ForEach(start => SlotTimes.WarnIfAtNight(start.Start, list));
        if (starts.Exists(start => start.Minutes == 0) && Given(SlotMinutes).Blank)
        {
            assumed.Add($"a slot takes an exam of any length, since there is no {SlotMinutes}");
        }

        return list.Row.Refused ? [] : [.. starts.Distinct().Order()];

        static bool IsOneStart(Cell item) =>
            Times.Find(item.Text) is not null || Times.FindRange(item.Text) is not null
                || item.Items(" ").Any(word => Times.Find(word.Text) is null);
    }

    private static SlotEntry Entry(DateOnly day, (TimeOnly Start, int Minutes) time)
    {
        var start = day.ToDateTime(time.Start);
        return new SlotEntry(new Slot(SlotTimes.CodeFor(start), 0, 0) { Start = start, Minutes = time.Minutes }, null, null);
    }
}
