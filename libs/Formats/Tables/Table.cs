using System.Text.RegularExpressions;

namespace ExamPlatform.Formats;

/// <summary>A sheet whose header has been found, so that its rows can be read by column.</summary>
internal sealed partial class Table(Header header, IEnumerable<Row> rows)
{
    /// <summary>How far down a title may push the header.</summary>
    private const int HeaderDepth = 30;

    public Source Source => header.Row.Source;

    /// <summary>Null, with an error, if no row near the top names the columns that the table needs.</summary>
    public static Table? Open(IEnumerable<Sheet> sheets, TableKind kind, InputSettings settings)
    {
        // The separator is whichever gives the best header: counting separators is fooled by titles and by lists in cells.
        var (header, rows) = (
            from sheet in sheets
            from reading in sheet.Readings(settings)
            from row in reading.Take(HeaderDepth)
            select (Header: new Header(row, kind, settings), Rows: reading))
            .DefaultIfEmpty()
            .MaxBy(found => found.Header?.Fit);
        if (header is null)
        {
            if (sheets.FirstOrDefault()?.Source is { HasErrors: false } empty)
            {
                var needs = Names.List(kind.Needs.Select(need => need.Split('/')[0]));
                empty.Error($"This is empty. It needs at least a header that names {needs}.");
            }

            return null;
        }

        if (header.Row.Damage is { } damage)
        {
            header.Row.Refuse(damage);
            return null;
        }

        header.Report();
        return header.Row.Source.HasErrors ? null : new Table(header, rows);
    }

    public bool Has(string column) => header.Columns.ContainsKey(column);

    /// <summary>A look ahead at one column, which counts and reports nothing.</summary>
    public IEnumerable<string> Peek(string column) => header.Columns.TryGetValue(column, out var found)
        ? rows.Where(row => row.Number > header.Row.Number).Select(row => row.At(found.Position).Text)
        : [];

    public void Read(Func<Row, Outcome> take) =>
        Source.Read(rows.Where(row => row.Number > header.Row.Number || IsStray(row)), row => Read(row, take));

    private static bool IsTotal(Row row) =>
        (row.At(0) is { Blank: false } first ? first : row.At(1)).Text is [_, > '9', ..] text && Total().IsMatch(text);

    private Outcome Read(Row row, Func<Row, Outcome> take)
    {
        row.Columns = header.Columns;
        if (row.Width > header.Row.Width && row.Cells().Skip(header.Row.Width).Any(cell => !cell.Blank))
        {
            // It is still taken, so that its code is known and the rows that refer to it are not blamed.
            row.RefuseWhole("The row has more cells than the header. Put quotes around a value that holds the separator.");
        }

        return row.Damage is { } damage ? row.Refuse(damage)
            : row.Number < header.Row.Number ? row.LeaveOut("This row is above the header, so it was left out.")
            : header.IsRepeatedBy(row) ? Outcome.LeftOut
            : IsTotal(row) ? row.LeaveOut("This row was taken for a total and left out.")
            : take(row);
    }

    /// <summary>A full row above the header is likelier to be data, sorted there by mistake, than a title.</summary>
    private bool IsStray(Row row) =>
        row.Number < header.Row.Number && row.Cells().Count(cell => !cell.Blank) >= Math.Max(2, header.Columns.Count);

    [GeneratedRegex(@"^(grand |sub-?)?(totals?|jumlah)\b:? ?[0-9]*$", RegexOptions.IgnoreCase)]
    private static partial Regex Total();
}
