namespace ExamPlatform.Cli;

/// <summary>
/// Rows in aligned columns. A heading that ends in &gt; aligns its column to the right, and an empty column is left out.
/// </summary>
internal static class TableText
{
    public static void Print(string[] headings, IEnumerable<string[]> rows)
    {
        var body = rows.ToArray();
        var titles = Array.ConvertAll(headings, heading => heading.TrimEnd('>'));
        var columns = Enumerable.Range(0, headings.Length)
            .Where(column => body.Any(row => row[column].Length > 0))
            .Select(column => (At: column, Width: body.Append(titles).Max(row => WidthOf(row[column]))))
            .ToArray();
        if (body.Length > 0 && titles.Any(title => title.Length > 0))
        {
            Terminal.Line(Align(titles), Style.Faint);
        }

        Array.ForEach(body, row => Terminal.Line(Align(row)));

        string Align(string[] row) => string.Concat(columns.Select(column =>
        {
            var padding = new string(' ', column.Width - WidthOf(row[column.At]));
            return headings[column.At].EndsWith('>') ? $"  {padding}{row[column.At]}" : $"  {row[column.At]}{padding}";
        })).TrimEnd();
    }

    /// <summary>A table under a title. With no rows, the title is left out too.</summary>
    public static void Section(string title, string[] headings, IEnumerable<string[]> rows)
    {
        if (rows.Any())
        {
            Terminal.Heading(title);
            Print(headings, rows);
        }
    }

    /// <summary>Labels and their values, leaving out those that have none.</summary>
    public static void Facts(params (string Label, string Value)[] facts) =>
        Print(["", ""], facts.Where(fact => fact.Value.Length > 0).Select(fact => new[] { fact.Label, fact.Value }));

    // Chinese, Japanese and Korean characters take two cells of a terminal.
    private static int WidthOf(string text) =>
        text.Length + text.Count(letter => letter is (>= '\u2E80' and <= '\uA4CF') or (>= '\uAC00' and <= '\uD7A3'));
}
