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
internal static class Corrections
{
    public const string ShownField = "shown";
    public const string EarlierField = "corrected";

    /// <summary>In an enrolments table each column chosen as "exam" is an exam, so a code in parts needs a choice of its own.</summary>
    public const string PartOfExam = "part-of-exam";

    private const string None = "none";

    /// <summary>The settings that have a field of their own.</summary>
    private static readonly string[] Typed = ["first-day", "last-day", "weekdays", "start-times", "slot-minutes", "holidays", "time-zone"];

    public static string TableField(int sheet) => $"table-{sheet}";

    public static string ColumnField(int sheet, int column) => $"column-{sheet}-{column}";

    public static string ChoiceFor(string table, ColumnReport column) =>
        table == "enrolments" && column is { ReadAs: "exam", Joined: true } ? PartOfExam : column.ReadAs;

    /// <summary>The part of a report that a later request compares the form with.</summary>
    public static string Shown(InputReport report)
    {
        var shown = new InputReport { Sheets = { report.Sheets.Select(sheet => sheet.Clone()) }, SettingsUsed = { report.SettingsUsed } };
        foreach (var sheet in shown.Sheets)
        {
            sheet.Preview.Clear();
            sheet.Columns.ToList().ForEach(column => column.Values.Clear());
        }

        return shown.ToByteString().ToBase64();
    }

    /// <summary>A blank value withdraws a setting that was kept.</summary>
    public static Dictionary<string, string> Read(Fields sent)
    {
        var (shown, settings) = ReadHiddenFields(sent);
        foreach (var name in Typed.Where(name => sent.All(name).Count > 0))
        {
            if (sent[name] != (shown.SettingsUsed.FirstOrDefault(setting => setting.Name == name)?.Value ?? ""))
            {
                settings[name] = sent[name];
            }
        }

        var sheets = shown.Sheets.Select((sheet, at) => (At: at, Shown: sheet, Table: Chosen(TableField(at), sheet.Table))).ToArray();
        var moved = sheets.Where(sheet => sheet.Table != sheet.Shown.Table).SelectMany(sheet => new[] { sheet.Table, sheet.Shown.Table });
        foreach (var table in moved.Where(table => table.Length > 0))
        {
            // A semicolon would divide the list, and ? stands for any one character.
            settings[$"table.{table}"] = List(sheets.Where(sheet => sheet.Table == table).Select(sheet => sheet.Shown.File.Replace(';', '?')));
        }

        // The menus of a sheet that was given to another table offered the wrong columns.
        var columns =
            from sheet in sheets
            where sheet.Table == sheet.Shown.Table
            from column in sheet.Shown.Columns.Index()
            let was = ChoiceFor(sheet.Table, column.Item)
            select new Choice(sheet.At, sheet.Table, column.Item.Heading, was, Chosen(ColumnField(sheet.At, column.Index), was));
        foreach (var table in columns.GroupBy(choice => choice.Table))
        {
            var changed = table.Where(choice => choice.Now != choice.Was).SelectMany(choice => new[] { choice.Now, choice.Was });
            foreach (var column in changed.Select(ColumnOf).Where(column => column.Length > 0))
            {
                settings[$"column.{table.Key}.{column}"] = List(table.Where(choice => ColumnOf(choice.Now) == column)
                    .GroupBy(choice => (choice.Sheet, choice.IsWhole ? choice.Heading : ""))
                    .Select(parts => string.Join(" + ", parts.Select(choice => choice.Heading))));
            }
        }

        return settings;

        string Chosen(string field, string otherwise) => sent.All(field).Count > 0 ? sent[field] : otherwise;
    }

    /// <summary>Once other files are chosen, a correction of the earlier ones would be an error that no menu could clear.</summary>
    public static Dictionary<string, string> ThatStillFit(Dictionary<string, string> settings, InputReport report) =>
        settings.Where(setting => setting.Value == None || setting.Key.Split('.') switch
        {
            ["table", var table] => report.Sheets.Any(sheet => sheet.Table == table),
            ["column", var table, var name] => report.Sheets.Where(sheet => sheet.Table == table).SelectMany(sheet => sheet.Columns)
                .Any(column => column.ReadAs == name && setting.Value.Contains(column.Heading, StringComparison.Ordinal)),
            _ => true,
        }).ToDictionary();

    private static (InputReport Shown, Dictionary<string, string> Earlier) ReadHiddenFields(Fields sent)
    {
        try
        {
            var earlier = sent.Has(EarlierField) ? JsonSerializer.Deserialize<Dictionary<string, string?>>(sent[EarlierField]) : null;
            return (
                InputReport.Parser.ParseFrom(ByteString.FromBase64(sent[ShownField])),
                earlier?.ToDictionary(setting => setting.Key, setting => setting.Value ?? "") ?? []);
        }
        catch (Exception damage) when (damage is JsonException or FormatException or InvalidProtocolBufferException)
        {
            throw new SetbackException(Setback.Invalid("The form could not be read. Choose the files again."));
        }
    }

    private static string ColumnOf(string choice) => choice == PartOfExam ? "exam" : choice;

    private static string List(IEnumerable<string> items) => string.Join("; ", items.Distinct().DefaultIfEmpty(None));

    private sealed record Choice(int Sheet, string Table, string Heading, string Was, string Now)
    {
        /// <summary>Whether the column is a value by itself. Any others that are chosen as one thing are joined.</summary>
        public bool IsWhole => Table == "enrolments" && Now is "exam" or "ticks";
    }
}
