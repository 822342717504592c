namespace ExamPlatform.Formats;

/// <summary>A sheet of a workbook, as text. It is filled row by row, within the limits on size.</summary>
internal sealed class Worksheet(InputFile file, string name, ReportBuilder report, InputSize size)
    : Sheet(file, name, report.AddSource($"{file.Name}[{name}]"))
{
    // Each row ends at its last value, so that a stray cell far from the table does not make every row as long.
    private readonly List<string[]> rows = [];
    private readonly HashSet<int> copied = [];
    private long cellsCounted;
    private int width;

    public int RowCount => rows.Count;

    public override IEnumerable<Row>[] Readings(InputSettings settings, Source reportTo) =>
    [
        rows.Index().Where(row => HoldsData(row.Item))
            .Select(row => new Row(reportTo, row.Index + 1, row.Item) { Width = width }),
    ];

    /// <summary>Refuses a sheet of this extent before it takes any memory.</summary>
    public void Reserve(long rowCount, long columnCount)
    {
        Source.Limit(columnCount, Limits.SheetColumns, "columns in a sheet");
        Source.Limit(rowCount, Limits.SheetRows, "rows in a sheet");
        width = Math.Max(width, (int)columnCount);
        var cells = Math.Max(cellsCounted, rowCount * Math.Max(1, width));
        size.AddCells(cells - cellsCounted, Source);
        cellsCounted = cells;
    }

    public void Add(ReadOnlySpan<string> cells, long times = 1)
    {
        var row = cells[..(cells.LastIndexOfAnyExcept("") + 1)].ToArray();
        Reserve(rows.Count + times, row.Length);
        size.AddText(row.Sum(cell => (long)cell.Length) * times, Source);
        rows.AddRange(Enumerable.Repeat(row, (int)times));
    }

    /// <summary>A cell merged down a column, such as one date beside its three slots, belongs to each of its rows.</summary>
    public void FillDown(int column, int firstRow, long lastRow)
    {
        if (rows.ElementAtOrDefault(firstRow)?.ElementAtOrDefault(column) is not { Length: > 0 } value)
        {
            return;
        }

        for (var at = firstRow + 1; at <= lastRow && at < rows.Count; at++)
        {
            size.AddCells(1, Source);
            if (rows[at].Length == 0)
            {
                continue;
            }

            // Rows that repeat share one array, so the first change to a row goes into a copy.
            if (copied.Add(at))
            {
                rows[at] = [.. rows[at], .. Enumerable.Repeat("", width - rows[at].Length)];
            }

            size.AddText(value.Length, Source);
            rows[at][column] = value;
        }
    }
}
