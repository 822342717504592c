namespace ExamPlatform.Formats;

/// <summary>A research format's file: lines of words, which spaces, tabs, commas or semicolons divide.</summary>
internal sealed class TokenFile(InputFile file, Encoding? encoding, ReportBuilder report)
{
    private static readonly char[] Separators = [' ', ',', ';', '"'];
    private static readonly string[] HeadingWords =
        ["student", "enrol", "exam", "course", "slot", "day", "index", "period", "room", "name", "capacity", "timetable"];

    public Source Source { get; } = report.AddSource(file.Name);

    /// <summary>Without empty lines and comments.</summary>
    /// <param name="split">For a file whose words can hold separators.</param>
    public IEnumerable<Row> Lines(Func<string, string[]>? split = null)
    {
        using var reader = new StringReader(TextFile.Decode(file.Content, encoding, Source) ?? "");
        for (var number = 1; reader.ReadLine() is { } raw; number++)
        {
            var line = Clean.Text(raw);
            if (line.AsSpan().ContainsAnyExcept(Separators) && line is not (['#', ..] or ['s', 'e', 'p', '=', _]))
            {
                yield return new Row(Source, number, split is null ? Split(line) : split(line));
            }
        }
    }

    public static string[] Split(string line) => line.Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Reads lines whose last or second-last word is a number, leaving out a title or header above the first.</summary>
    public void ReadNumbered(Func<Row, Outcome> readRow, Func<string, string[]>? split = null)
    {
        var begun = false;
        Source.Read(Lines(split), line =>
        {
            begun = begun || !LooksLikeHeading(line) || line.Cells().TakeLast(2).Any(word => word.Text.Any(char.IsAsciiDigit));
            return begun ? readRow(line) : LeaveOutHeading(line);
        });
    }

    /// <summary>The formats define no header, so a line is skipped as one only if it has a word such as "student".</summary>
    public static bool LooksLikeHeading(Row line) =>
        line.Cells().Any(word => HeadingWords.Any(known => word.Text.StartsWith(known, StringComparison.OrdinalIgnoreCase)));

    public static Outcome LeaveOutHeading(Row line) => line.LeaveOut("This line was taken for a heading and left out.");
}
