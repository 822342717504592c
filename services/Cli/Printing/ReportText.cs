using ExamPlatform.V1;

namespace ExamPlatform.Cli;

/// <summary>What reading an input found.</summary>
internal static class ReportText
{
    public static string Size(ImportProblemResponse read) => Words.List(
    [
        Words.Count(read.ExamCount, "exam"),
        Words.Count(read.StudentCount, "student"),
        Words.Count(read.EnrolmentCount, "enrolment"),
        Words.Count(read.SlotCount, "slot"),
        .. read.RoomCount > 0 ? [Words.Count(read.RoomCount, "room")] : Array.Empty<string>(),
    ]);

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
            Rows(read.Report);
            if (read.Accepted)
            {
                Terminal.Line(verdict, Ink.Green);
            }
        });
        return read.Accepted ? Exit.Done : throw new CommandException(Refusal(read.Report, "The input"));
    }

    private static int Errors(InputReport report) => report.Findings.Count(finding => finding.Severity == Severity.Error);

    private static string Refusal(InputReport report, string what) =>
        $"{what} is refused, with {Words.Count(Errors(report), "error")}.";

    private static void Findings(InputReport report, Action<string, Ink> write)
    {
        foreach (var finding in report.Findings)
        {
            var place = finding.File
                + (finding.Row > 0 ? $":{finding.Row}" : "")
                + (finding.Column.Length > 0 ? $" ({finding.Column})" : "");
            write(
                $"{(place.Length > 0 ? $"{place}: " : "")}{finding.Severity.ToString().ToLowerInvariant()}: {finding.Message}",
                finding.Severity == Severity.Error ? Ink.Red : Ink.Yellow);
        }
    }

    private static void Rows(InputReport report)
    {
        if (report.Rows.Count == 0)
        {
            return;
        }

        if (report.Findings.Count > 0)
        {
            Terminal.Line();
        }

        Terminal.Line("Rows read = accepted + repeated + left out + refused", Ink.Bold);
        Table.Print(
            ["File", "Read>", "Accepted>", "Repeated>", "Left out>", "Refused>"],
            report.Rows.Select(rows => Row(rows.File, rows.Read, rows.Accepted, rows.Repeated, rows.LeftOut, rows.Refused)));
        Terminal.Line();

        static string[] Row(string file, params long[] counts) => [file, .. counts.Select(Words.Number)];
    }
}
