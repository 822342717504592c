using System.Globalization;

namespace ExamPlatform.Formats;

/// <summary>Reads the caller's options and the settings table. Where both give a setting, the caller's holds.</summary>
internal static class SettingsReader
{
    private const string GapWeight = "gap-weight";

    public static void Read(ReadOptions options, TableSet? tables, InputSettings settings, ReportBuilder report)
    {
        // The options come first, because they can say how the settings table itself is encoded.
        var source = report.About("options");
        var given = options.Settings.Select(pair => (Name: pair.Key, pair.Value));
        if (options.Periods is { } periods)
        {
            given = given.Append(("periods", periods.ToString(CultureInfo.InvariantCulture)));
        }

        var overridden = new HashSet<string>();
        foreach (var (name, value) in given)
        {
            var row = new Row(source, 0, [name, value]);
            if (Find(row.At(0)) is { } setting && !row.At(1, setting.Name).Required().Blank)
            {
                setting.Read(row.At(1, setting.Name), settings);
                overridden.Add(setting.Name);
            }
        }

        var values = new Dictionary<string, string>();
        tables?.Open(TableKinds.Settings)?.Read(row =>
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

            setting.Read(value, overridden.Contains(setting.Name) ? new InputSettings() : settings);
            return Outcome.Accepted;
        });
        settings.Objective = options.Objective ?? settings.Objective;
    }

    public static string NameOf(GapWeight cell) => $"{GapWeight}.{cell.DaysApart}.{cell.SlotsApart}";

    private static Setting? Find(Cell name)
    {
        var parts = name.Text.Split('.', 4, StringSplitOptions.TrimEntries);
        var key = Names.Key(name.Text);
        var setting = (Names.Key(parts[0]), parts[1..]) switch
        {
            ("table", [var table]) => FindTable(name, table) is { } kind
                ? new Setting($"table.{kind.Name}", (cell, input) => input.Tables[kind.Name] = cell.Text)
                : null,
            ("column", [var table, var column]) => FindTable(name, table) is { } kind ? FindColumn(name, kind, column) : null,
            ("gapweight", [var days, var slots]) => FindGap(name with { Text = days }, name with { Text = slots }),
            _ => Array.Find(KnownSettings.All, known => Names.Key(known.Name) == key),
        };
        if (setting is null && !name.Row.Refused)
        {
            string[] patterns = [$"{GapWeight}.DAYS.SLOTS", "table.TABLE", "column.TABLE.COLUMN"];
            var family = Names.Nearest(parts[0], [GapWeight, "table", "column"]);
            name.Refuse($"There is no setting {name.Quoted}." + (family is null
                ? Names.Suggest(name.Text, KnownSettings.All.Select(known => known.Name))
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
            name.Refuse($"There is no table {Names.Quote(table)}.{Names.Suggest(table, kinds.Select(known => known.Name))}");
        }

        return kind;
    }

    private static Setting? FindColumn(Cell name, TableKind kind, string typed)
    {
        var columns = kind.Columns.Select(column => column.Name).ToArray();
        if (Array.Find(columns, column => Names.Key(column) == Names.Key(typed)) is { } found)
        {
            return new Setting($"column.{kind.Name}.{found}", (cell, input) => input.Headings[(kind.Name, found)] = cell.Text);
        }

        name.Refuse($"The table {kind.Name} has no column {Names.Quote(typed)}.{Names.Suggest(typed, columns)}");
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
