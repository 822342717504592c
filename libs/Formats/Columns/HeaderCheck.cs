namespace ExamPlatform.Formats;

/// <summary>Reports the columns that a table lacks, and suggests settings that state how its headings were read.</summary>
internal static class HeaderCheck
{
    public static void Report(Table table)
    {
        foreach (var column in table.Kind.Columns)
        {
            SuggestAsRead(table, column);
        }

        var (first, settings) = (table.Parts[0], table.Parts[0].Settings);
        var unmet = table.Kind.Columns.Where(column => IsUnmet(table, column)).Select(column => column.Name).ToArray();
        foreach (var setting in unmet.Select(table.Kind.SettingFor))
        {
            var stated = settings.Headings[setting];
            first.Header.Row.Refuse(
                $"There is no column {Labels.Quote(stated)}, which {setting} names."
                + Question(Nearest(first, stated)) + Headings(first));
        }

        foreach (var part in table.Parts)
        {
            if (part.Header.Row.ParseError is { } damage)
            {
                part.Header.Row.Refuse(damage);
                continue;
            }

            foreach (var choices in part.Columns.Missing.Where(choices => !choices.Any(unmet.Contains)))
            {
                ReportMissing(part, choices, table.Report);
            }

            RefuseDuplicateHeadings(part);
        }
    }

    /// <summary>A setting that was kept from an earlier upload applies only where it still fits.</summary>
    private static bool IsUnmet(Table table, Column column)
    {
        var (settings, setting) = (table.Parts[0].Settings, table.Kind.SettingFor(column.Name));
        return settings.Headings.ContainsKey(setting)
            && !settings.IsKept(setting)
            && !table.Parts.Any(part => part.Columns.IsStated(column.Name));
    }

    private static void SuggestAsRead(Table table, Column column)
    {
        string[] read =
        [
            .. table.Parts
                .SelectMany(part => part.Columns[column.Name], (part, field) => field.Positions.Select(part.Header.NameOf))
                .Select(headings => string.Join(" + ", headings)).Distinct(),
        ];

        // A setting applies to every file, so none is suggested if a heading is read in one file and unread in another.
        var disagree = table.Parts.Any(part => read.SelectMany(part.Header.Exactly).Any(part.Columns.IsFree));
        if (!disagree && read.Any(heading => Labels.Key(heading) != Labels.Key(column.Name)))
        {
            table.Report.Suggest(table.Kind.SettingFor(column.Name), string.Join("; ", read));
        }
    }

    private static void ReportMissing(TablePart part, string[] choices, ReportBuilder report)
    {
        var setting = part.Kind.SettingFor(choices[0]);
        var guess = Nearest(part, choices[0]) ?? new EnrolmentGuess(part).Of(choices[0]);
        var named = Labels.List(choices.Where(choice => choice != "ticks").Select(Labels.Quote), "or");
        part.Header.Row.Refuse(
            $"The header has no column {named}.{Question(guess)}{Headings(part)} Add the column, or give its heading in the "
            + $"setting {setting}.");
        report.Suggest(setting, guess ?? "");
    }

    /// <summary>If a required column's heading occurs twice, there is no telling which is meant.</summary>
    private static void RefuseDuplicateHeadings(TablePart part)
    {
        foreach (var column in part.Kind.Required.SelectMany(need => need.Split('/')))
        {
            if (part.Columns.Guessed(column) is { } read
                && part.Unread.Any(other => part.Header.KeyAt(other) == part.Header.KeyAt(read)))
            {
                part.Header.Row.Refuse(
                    $"Two columns have this heading. Rename one, or choose with the setting {part.Kind.SettingFor(column)}, such "
                    + $"as 'Column {read + 1}'.",
                    part.Header[read]);
            }
        }
    }

    private static string? Nearest(TablePart part, string name) =>
        Labels.Nearest(name, part.Unread.Select(at => part.Header[at]));

    private static string Question(string? heading) => heading is null ? "" : $" Is it {Labels.Quote(heading)}?";

    private static string Headings(TablePart part)
    {
        var headings = Enumerable.Range(0, part.Header.Width).Select(position => Labels.Quote(part.Header.NameOf(position)));
        return part.Header.Row.Number == 0
            ? " The first row looks like data, so the columns go by 'Column 1', 'Column 2' and so on."
            : $" It has {Labels.List(headings, most: 12)}.";
    }
}
