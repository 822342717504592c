namespace ExamPlatform.Formats;

/// <summary>
/// Reads the settings from their three sources. The caller's options override the settings table, and both override those that
/// were kept from an earlier import.
/// </summary>
internal sealed class SettingsReader(InputSettings settings, ReportBuilder report)
{
    private const string GapWeight = "gap-weight";

    private readonly Source optionsSource = report.AddSource("options");
    private readonly OrderedDictionary<string, string> used = [];
    private readonly OrderedDictionary<string, string> toKeep = [];
    private readonly HashSet<string> fromOptions = [];

    public SettingLine[] Used => Lines(used);

    public SettingLine[] ToKeep => Lines(toKeep);

    /// <summary>Call it before the table is read, because the options can say how that is encoded.</summary>
    public void Read(ReadOptions options)
    {
        var given = options.Settings.Select(pair => new Row(optionsSource, 0, [pair.Key, pair.Value])).ToList();
        if (options.Periods is { } periods)
        {
            given.Add(new Row(optionsSource, 0, ["periods", periods.ToString(CultureInfo.InvariantCulture)]));
        }

        foreach (var row in given)
        {
            if (Find(row.At(0)) is { } setting)
            {
                var value = row.At(1, setting.Name);
                fromOptions.Add(setting.Name);
                if (!value.Blank)
                {
                    Apply(setting, value, keep: true);
                }
                else if (!options.BlankClearsKept)
                {
                    value.Required();
                }
            }
        }

        var keptSource = report.AddSource("kept settings");
        foreach (var row in options.KeptSettings.Select(pair => new Row(keptSource, 0, [pair.Key, pair.Value])))
        {
            if (Find(row.At(0)) is { } setting && !fromOptions.Contains(setting.Name))
            {
                Apply(setting, row.At(1, setting.Name), keep: true);
                settings.Kept.Add(setting.Name);
            }
        }

        // A blank withdraws only what was kept, and leaves the table's line in force.
        fromOptions.IntersectWith(used.Keys);
    }

    /// <summary>Reads the settings table as soon as it has been loaded, since it can say which other files matter.</summary>
    public void ReadIfNamed(TableSet tables)
    {
        if (tables.IsNamed(TableKinds.Settings))
        {
            ReadTable(tables);
        }
    }

    public void Finish(TableSet tables, ReadOptions options)
    {
        ReadTable(tables);
        settings.Objective = options.Objective ?? settings.Objective;
        if (settings.Kept.Count > 0)
        {
            var kept =
                used.Keys.Where(settings.IsKept).Select(name => name.Contains('.') ? "the choice of files and columns" : name);
            report.General.Note($"Kept from an earlier import, and used where they fit: {Labels.List(kept.Distinct())}.");
        }
    }

    public static string NameOf(GapWeight cell) => $"{GapWeight}.{cell.DaysApart}.{cell.SlotsApart}";

    private static SettingLine[] Lines(OrderedDictionary<string, string> values) =>
        [.. values.Select(line => new SettingLine(line.Key, line.Value))];

    private void ReadTable(TableSet tables)
    {
        if (tables.Has(TableKinds.Settings))
        {
            return;
        }

        var values = new Dictionary<string, string>();
        tables.Open(TableKinds.Settings)?.Read(row =>
        {
            var value = row["value"];
            if (Find(row["setting"].Required()) is not { } setting || value.Blank)
            {
                return Outcome.LeftOut;
            }

            if (!values.TryAdd(setting.Name, value.Text))
            {
                return values[setting.Name] == value.Text ? Outcome.Repeated : value.Refuse($"{setting.Name} is set twice.");
            }

            if (fromOptions.Contains(setting.Name))
            {
                // It has no effect, but a mistake in it is still reported.
                setting.Read(value, new InputSettings());
            }
            else
            {
                Apply(setting, value, keep: false);
                settings.Kept.Remove(setting.Name);
            }

            return Outcome.Accepted;
        });
    }

    private void Apply(Setting setting, Cell value, bool keep)
    {
        setting.Read(value, settings);
        used[setting.Name] = value.Text;
        if (keep && setting.Keepable)
        {
            toKeep[setting.Name] = value.Text;
        }
    }

    private static Setting? Find(Cell name)
    {
        var parts = name.Text.Split('.', 4, StringSplitOptions.TrimEntries);
        var key = Labels.Key(name.Text);
        var setting = (Labels.Key(parts[0]), parts[1..]) switch
        {
            ("table", [var table]) => FindTable(name, table) is { } kind
                ? new Setting(kind.Setting, (cell, input) => input.Tables[kind.Setting] = cell.Text) { Keepable = true }
                : null,
            ("column", [var table, var column]) => FindTable(name, table) is { } kind ? FindColumn(name, kind, column) : null,
            ("gapweight", [var days, var slots]) => FindGap(name with { Text = days }, name with { Text = slots }),
            _ => Array.Find(KnownSettings.All, known => Labels.Key(known.Name) == key),
        };
        if (setting is null && !name.Row.Refused)
        {
            string[] patterns = [$"{GapWeight}.DAYS.SLOTS", "table.TABLE", "column.TABLE.COLUMN"];
            var family = Labels.Nearest(parts[0], [GapWeight, "table", "column"]);
            name.Refuse($"There is no setting {name.Quoted}." + (family is null
                ? Labels.Suggest(name.Text, KnownSettings.All.Select(known => known.Name))
                : $" Did you mean '{Array.Find(patterns, pattern => pattern.StartsWith(family, StringComparison.Ordinal))}'?"));
        }

        return setting;
    }

    private static TableKind? FindTable(Cell name, string table)
    {
        var kinds = TableKinds.All.Append(TableKinds.Timetable).ToArray();
        var kind = Array.Find(kinds, kind => kind.IsCalled(table));
        if (kind is null)
        {
            name.Refuse($"There is no table {Labels.Quote(table)}.{Labels.Suggest(table, kinds.Select(known => known.Name))}");
        }

        return kind;
    }

    private static Setting? FindColumn(Cell name, TableKind kind, string typed)
    {
        var columns = kind.Columns.Select(column => column.Name).ToArray();
        if (Array.Find(columns, column => Labels.Key(column) == Labels.Key(typed)) is { } found)
        {
            var setting = kind.SettingFor(found);
            return new Setting(setting, (cell, input) => input.Headings[setting] = cell.Text) { Keepable = true };
        }

        name.Refuse($"The table {kind.Name} has no column {Labels.Quote(typed)}.{Labels.Suggest(typed, columns)}");
        return null;
    }

    private static Setting? FindGap(Cell daysApart, Cell slotsApart)
    {
        var gap = (daysApart.Required().Whole(0, Limits.Days), slotsApart.Required().Whole(1, Limits.Slots));
        if (gap is not ({ } days, { } slots))
        {
            return null;
        }

        return new Setting(NameOf(new GapWeight(days, slots, 0)), (cell, input) =>
        {
            var weight = new GapWeight(days, slots, cell.Whole(0, Limits.Weight) ?? 0);
            input.Change(settings => settings with { GapWeights = [.. settings.GapWeights, weight] });
        });
    }
}
