using System.Text.Json;
using ExamPlatform.V1;
using ExamPlatform.WebConsole.Serving;
using ExamPlatform.WebConsole.Views;
using Google.Protobuf;

namespace ExamPlatform.WebConsole.Pages.Data;

/// <summary>
/// Turns what someone changed in the review of an upload into settings. The console keeps nothing between requests, so the form
/// carries what it showed and the corrections made so far.
/// </summary>
internal sealed class Corrections(Fields sent, InputReport shown, Dictionary<string, string> settings)
{
    public const string ShownField = "shown";
    public const string EarlierField = "corrected";
    public const string StatusField = "leave-out-statuses";

    /// <summary>In enrolments each column chosen as "exam" is an exam, so a code in parts needs a choice of its own.</summary>
    public const string PartOfExam = "part-of-exam";

    private const string None = "none";

    /// <summary>The settings that have a text box of their own.</summary>
    private static readonly string[] Typed =
        ["first-day", "last-day", "weekdays", "start-times", "slot-minutes", "holidays", "time-zone"];

    public static string TableField(int sheet) => $"table-{sheet}";

    public static string ColumnField(int sheet, int column) => $"column-{sheet}-{column}";

    public static string ChoiceFor(string table, ColumnReport column) =>
        table == "enrolments" && column is { ReadAs: "exam", Joined: true } ? PartOfExam : column.ReadAs;

    /// <summary>The part of a report that a later request compares the form with.</summary>
    public static string Shown(InputReport report)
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

    /// <summary>A blank value withdraws a setting that was kept.</summary>
    public static Dictionary<string, string> Read(Fields sent)
    {
        try
        {
            var shown = InputReport.Parser.ParseFrom(ByteString.FromBase64(sent[ShownField]));
            var json = sent.Has(EarlierField) ? sent[EarlierField] : "{}";
            var earlier = JsonSerializer.Deserialize<Dictionary<string, string?>>(json);
            return new Corrections(sent, shown, (earlier ?? []).ToDictionary(line => line.Key, line => line.Value ?? "")).Read();
        }
        catch (Exception damage) when (damage is JsonException or FormatException or InvalidProtocolBufferException)
        {
            throw new SetbackException(Setback.Invalid("The form could not be read. Choose the files again."));
        }
    }

    /// <summary>
    /// Once other files are chosen, a correction of the earlier ones would be an error that no menu could clear.
    /// </summary>
    public static Dictionary<string, string> ThatStillFit(Dictionary<string, string> settings, InputReport report)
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

    private static string List(IEnumerable<string> items) => string.Join("; ", items.Distinct().DefaultIfEmpty(None));

    /// <summary>These marks would divide a list, and ? stands for any one character.</summary>
    private static string AsItem(string text) => text.Replace(';', '?').Replace(',', '?').Replace('|', '?');

    private Dictionary<string, string> Read()
    {
        foreach (var name in Typed.Where(name => sent.All(name).Count > 0))
        {
            if (sent[name] != (shown.SettingsUsed.FirstOrDefault(setting => setting.Name == name)?.Value ?? ""))
            {
                settings[name] = sent[name];
            }
        }

        var ticked = sent.All(StatusField).OfType<string>().ToHashSet();
        if (shown.Statuses.Any(status => status.LeftOut != ticked.Contains(status.Status)))
        {
            settings[StatusField] = List(ticked.Select(AsItem));
        }

        ReadTables();
        ReadColumns();
        return settings;
    }

    private string Chosen(string field, string otherwise) => sent.All(field).Count > 0 ? sent[field] : otherwise;

    private string TableChosen(int sheet) => Chosen(TableField(sheet), shown.Sheets[sheet].Table);

    private void ReadTables()
    {
        var sheets = shown.Sheets.Select((sheet, at) => (sheet.File, Was: sheet.Table, Now: TableChosen(at))).ToArray();
        var moved = Array.FindAll(sheets, sheet => sheet.Now != sheet.Was);
        foreach (var table in moved.SelectMany(sheet => new[] { sheet.Now, sheet.Was }).Where(table => table.Length > 0))
        {
            // A table whose file went to another is not declined: its own file may come with the next upload.
            string[] files = [.. sheets.Where(sheet => sheet.Now == table).Select(sheet => AsItem(sheet.File))];
            var declined = table != "enrolments" && moved.Any(sheet => sheet.Was == table && sheet.Now.Length == 0);
            settings[$"table.{table}"] = files.Length > 0 || declined ? List(files) : "";
        }
    }

    private void ReadColumns()
    {
        // The menus of a sheet that was given to another table offered the wrong columns.
        var choices =
            from sheet in shown.Sheets.Index()
            where TableChosen(sheet.Index) == sheet.Item.Table
            from column in sheet.Item.Columns.Index()
            let was = ChoiceFor(sheet.Item.Table, column.Item)
            let now = Chosen(ColumnField(sheet.Index, column.Index), was)
            select new Choice(sheet.Index, sheet.Item.Table, column.Item.Heading, was, now);
        foreach (var table in choices.GroupBy(choice => choice.Table))
        {
            var changed = table.Where(choice => choice.Now != choice.Was).SelectMany(choice => new[] { choice.Now, choice.Was });
            foreach (var column in changed.Select(ColumnOf).Where(column => column.Length > 0))
            {
                settings[$"column.{table.Key}.{column}"] = List(table.Where(choice => ColumnOf(choice.Now) == column)
                    .GroupBy(choice => (choice.Sheet, choice.IsWhole ? choice.Heading : ""))
                    .Select(parts => string.Join(" + ", parts.Select(choice => choice.Heading))));
            }
        }
    }

    private sealed record Choice(int Sheet, string Table, string Heading, string Was, string Now)
    {
        /// <summary>Whether the column is a value by itself. Any others that are chosen as one thing are joined.</summary>
        public bool IsWhole => Table == "enrolments" && Now is "exam" or "ticks";
    }
}
