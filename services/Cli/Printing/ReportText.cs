using System.Text;
using ExamPlatform.V1;

namespace ExamPlatform.Cli;

/// <summary>What reading an input found.</summary>
internal static class ReportText
{
    /// <summary>A matrix of ticks has a column for every exam.</summary>
    private const int MostColumns = 40;

    public static string Size(ImportProblemResponse read)
    {
        string[] counts =
        [
            Display.Count(read.ExamCount, "exam"),
            Display.Count(read.StudentCount, "student"),
            Display.Count(read.EnrolmentCount, "enrolment"),
            Display.Count(read.SlotCount, "slot"),
        ];
        return Display.List(read.RoomCount > 0 ? [.. counts, Display.Count(read.RoomCount, "room")] : counts);
    }

    /// <summary>For a command whose result is something else: findings go to standard error, and an error ends it.</summary>
    public static void Require(InputReport report, string what)
    {
        Findings(report, Terminal.Note);
        if (Errors(report) > 0)
        {
            throw new CommandException(Refusal(report, what));
        }
    }

    /// <summary>For a command whose result is the report.</summary>
    public static Exit Answer(Call call, ImportProblemResponse read, string verdict)
    {
        call.Answer(read, () =>
        {
            Findings(read.Report, Terminal.Line);
            Sheets(read.Report);
            Rows(read.Report);
            SuggestedSettings(read.Report);
            if (read.Accepted)
            {
                Terminal.Line(verdict, Style.Green);
            }
        });
        return read.Accepted ? Exit.Done : throw new CommandException(Refusal(read.Report, "The input"));
    }

    private static int Errors(InputReport report) => report.Findings.Count(finding => finding.Severity == Severity.Error);

    private static string Refusal(InputReport report, string what) =>
        $"{what} is refused, with {Display.Count(Errors(report), "error")}.";

    private static void Findings(InputReport report, Action<string, Style> write)
    {
        foreach (var finding in report.Findings)
        {
            var place = finding.File
                + (finding.Row > 0 ? $":{finding.Row}" : "")
                + (finding.Column.Length > 0 ? $" ({finding.Column})" : "");
            write(
                $"{(place.Length > 0 ? $"{place}: " : "")}{finding.Severity.ToString().ToLowerInvariant()}: {finding.Message}",
                finding.Severity switch { Severity.Error => Style.Red, Severity.Warning => Style.Yellow, _ => Style.Plain });
        }
    }

    private static void Sheets(InputReport report)
    {
        foreach (var sheet in report.Sheets)
        {
            Terminal.Heading(sheet.Table.Length > 0 ? $"{sheet.File} is read as {sheet.Table}" : $"{sheet.File} is not read");
            TableText.Print(
                ["Heading", "Read as", "Values"],
                sheet.Columns.Take(MostColumns)
                    .Select(column => new[] { column.Heading, ReadAs(column), string.Join(" | ", column.Values) }));
            if (sheet.Columns.Count > MostColumns)
            {
                var rest = sheet.Columns.Skip(MostColumns).CountBy(ReadAs).Select(alike => $"{alike.Value} {alike.Key}");
                Terminal.Line($"  and more columns: {Display.List([.. rest])}");
            }
        }

        static string ReadAs(ColumnReport column) =>
            column switch { { ReadAs: "" } => "not read", { Joined: true } => $"part of {column.ReadAs}", _ => column.ReadAs };
    }

    private static void SuggestedSettings(InputReport report)
    {
        if (report.SuggestedSettings.Count == 0)
        {
            return;
        }

        if (report.Rows.Count == 0)
        {
            Terminal.Line();
        }

        Terminal.Line("Lines to paste into settings.csv, to correct a guess or fill in what is missing", Style.Bold);
        var lines = report.SuggestedSettings.Select(setting => new object?[] { setting.Name, setting.Value });
        var table = Formats.CsvFile.Of("settings.csv", "setting,value", lines);
        foreach (var line in Encoding.UTF8.GetString(table.Content).TrimStart('\uFEFF').Split('\n'))
        {
            Terminal.Line(line);
        }
    }

    private static void Rows(InputReport report)
    {
        if (report.Rows.Count == 0)
        {
            return;
        }

        if (report.Findings.Count + report.Sheets.Count > 0)
        {
            Terminal.Line();
        }

        Terminal.Line("Rows read = accepted + repeated + left out + refused", Style.Bold);
        TableText.Print(
            ["File", "Read>", "Accepted>", "Repeated>", "Left out>", "Refused>"],
            report.Rows.Select(rows => Row(rows.File, rows.Read, rows.Accepted, rows.Repeated, rows.LeftOut, rows.Refused)));
        Terminal.Line();

        static string[] Row(string file, params long[] counts) => [file, .. counts.Select(Display.Number)];
    }
}
