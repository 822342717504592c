using System.Text.Json;
using Google.Protobuf;

namespace ExamPlatform.WebConsole.Pages.Data;

/// <summary>
/// Turns what someone changed in the review of an upload into settings. The console keeps nothing between requests, so the form
/// carries what it showed and the corrections made so far.
/// </summary>
internal sealed class UploadCorrections(RequestFields fields, InputReport shown, Dictionary<string, string> settings)
{
    public const string ShownField = "shown";
    public const string EarlierField = "corrected";
    public const string StatusField = "leave-out-statuses";

    /// <summary>
    /// In enrolments, each column read as "exam" holds a whole code. A code that is split over several columns therefore needs a
    /// menu choice of its own.
    /// </summary>
    public const string PartOfExam = "part-of-exam";

    private const string None = "none";

    /// <summary>The settings that have a text box of their own.</summary>
    private static readonly string[] TextSettings =
        ["first-day", "last-day", "weekdays", "start-times", "slot-minutes", "holidays", "time-zone"];

    public static string TableField(int sheet) => $"table-{sheet}";

    public static string ColumnField(int sheet, int column) => $"column-{sheet}-{column}";

    public static string ChoiceFor(string table, ColumnReport column) =>
        table == "enrolments" && column is { ReadAs: "exam", Joined: true } ? PartOfExam : column.ReadAs;

    /// <summary>Encodes what the form showed, so that the next request can tell what the user changed.</summary>
    public static string EncodeShown(InputReport report)
    {
        var shown = new InputReport { SettingsUsed = { report.SettingsUsed }, Statuses = { report.Statuses } };
        shown.Sheets.Add(report.Sheets.Select(sheet => new SheetReport
        {
            File = sheet.File,
            Table = sheet.Table,
            Columns = { sheet.Columns.Select(column => new ColumnReport(column)) },
        }));
        foreach (var column in shown.Sheets.SelectMany(sheet => sheet.Columns))
        {
            column.Values.Clear();
        }

        return shown.ToByteString().ToBase64();
    }

    /// <summary>
    /// The settings that a posted form amounts to. An empty value removes a setting kept from an earlier upload.
    /// </summary>
    public static Dictionary<string, string> Read(RequestFields fields)
    {
        try
        {
            var shown = InputReport.Parser.ParseFrom(ByteString.FromBase64(fields[ShownField]));
            var json = fields.Has(EarlierField) ? fields[EarlierField] : "{}";
            var earlier = JsonSerializer.Deserialize<Dictionary<string, string?>>(json);
            var settings = (earlier ?? []).ToDictionary(line => line.Key, line => line.Value ?? "");
            return new UploadCorrections(fields, shown, settings).Read();
        }
        catch (Exception error) when (error is JsonException or FormatException or InvalidProtocolBufferException)
        {
            throw new PageErrorException(PageError.Invalid("The form could not be read. Choose the files again."));
        }
    }

    /// <summary>
    /// Drops corrections that name tables or columns which the newly chosen files lack. They would cause an error that the form
    /// has no menu to clear.
    /// </summary>
    public static Dictionary<string, string> KeepApplicable(Dictionary<string, string> settings, InputReport report)
    {
        return settings.Where(line => line.Value is "" or None || Fits(line.Key, line.Value)).ToDictionary();

        bool Fits(string setting, string value) => setting.Split('.') switch
        {
            ["table", var table] => report.Sheets.Any(sheet => sheet.Table == table),
            ["column", var table, var name] => report.Sheets.Where(sheet => sheet.Table == table)
                .SelectMany(sheet => sheet.Columns)
                .Any(column => column.ReadAs == name && value.Contains(column.Heading, StringComparison.Ordinal)),
            _ => true,
        };
    }

    private static string ColumnOf(string choice) => choice == PartOfExam ? "exam" : choice;

    private static string JoinItems(IEnumerable<string> items) => string.Join("; ", items.Distinct().DefaultIfEmpty(None));

    /// <summary>Replaces a list setting's separators with ?, the wildcard that matches any one character.</summary>
    private static string EscapeItem(string text) => text.Replace(';', '?').Replace(',', '?').Replace('|', '?');

    private Dictionary<string, string> Read()
    {
        foreach (var name in TextSettings.Where(name => fields.All(name).Count > 0))
        {
            if (fields[name] != (shown.SettingsUsed.FirstOrDefault(setting => setting.Name == name)?.Value ?? ""))
            {
                settings[name] = fields[name];
            }
        }

        var ticked = fields.All(StatusField).OfType<string>().ToHashSet();
        if (shown.Statuses.Any(status => status.LeftOut != ticked.Contains(status.Status)))
        {
            settings[StatusField] = JoinItems(ticked.Select(EscapeItem));
        }

        ReadTables();
        ReadColumns();
        return settings;
    }

    private string Chosen(string field, string otherwise) => fields.All(field).Count > 0 ? fields[field] : otherwise;

    private string TableChosen(int sheet) => Chosen(TableField(sheet), shown.Sheets[sheet].Table);

    private void ReadTables()
    {
        var sheets = shown.Sheets.Select((sheet, index) => (sheet.File, Before: sheet.Table, After: TableChosen(index)))
            .ToArray();
        var moved = Array.FindAll(sheets, sheet => sheet.After != sheet.Before);
        foreach (var table in moved.SelectMany(sheet => new[] { sheet.After, sheet.Before }).Where(table => table.Length > 0))
        {
            // A table is set to "none" only if the user chose not to read its file. If the file was given to another table, the
            // setting is removed instead, since this table's own file may come with the next upload.
            string[] files = [.. sheets.Where(sheet => sheet.After == table).Select(sheet => EscapeItem(sheet.File))];
            var declined = table != "enrolments" && moved.Any(sheet => sheet.Before == table && sheet.After.Length == 0);
            settings[$"table.{table}"] = files.Length > 0 || declined ? JoinItems(files) : "";
        }
    }

    private void ReadColumns()
    {
        // A sheet that was given to another table is skipped, because its menus listed the old table's columns.
        var choices =
            from sheet in shown.Sheets.Index()
            where TableChosen(sheet.Index) == sheet.Item.Table
            from column in sheet.Item.Columns.Index()
            let before = ChoiceFor(sheet.Item.Table, column.Item)
            let after = Chosen(ColumnField(sheet.Index, column.Index), before)
            select new ColumnChoice(sheet.Index, sheet.Item.Table, column.Item.Heading, before, after);
        foreach (var table in choices.GroupBy(choice => choice.Table))
        {
            var changed = table.Where(choice => choice.After != choice.Before)
                .SelectMany(choice => new[] { choice.After, choice.Before });
            foreach (var column in changed.Select(ColumnOf).Where(column => column.Length > 0))
            {
                settings[$"column.{table.Key}.{column}"] = JoinItems(table.Where(choice => ColumnOf(choice.After) == column)
                    .GroupBy(choice => (choice.Sheet, choice.IsWhole ? choice.Heading : ""))
                    .Select(parts => string.Join(" + ", parts.Select(choice => choice.Heading))));
            }
        }
    }

    private sealed record ColumnChoice(int Sheet, string Table, string Heading, string Before, string After)
    {
        /// <summary>
        /// Whether the column is a value by itself. Otherwise, columns that are read as the same thing are joined.
        /// </summary>
        public bool IsWhole => Table == "enrolments" && After is "exam" or "ticks";
    }
}
