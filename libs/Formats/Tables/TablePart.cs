namespace ExamPlatform.Formats;

/// <summary>A sheet whose header has been found, so that its rows can be read by column. A table has one or more.</summary>
internal sealed partial class TablePart
{
    /// <summary>How many rows a guess at a heading is checked against.</summary>
    private const int SampleRows = 1_000;

    private readonly IEnumerable<Row> allRows;

    public TablePart(Header header, IEnumerable<Row> rows, TableKind kind, InputSettings settings)
    {
        (Header, allRows, Kind, Settings) = (header, rows, kind, settings);

        // Two passes: a map from headings alone is enough to skip repeated headers, and the rows left then check each guess.
        Columns = new ColumnMap(header, kind, settings);
        Sample = [.. Rows.Take(SampleRows)];
        Columns = new ColumnMap(header, kind, settings, Fits);
        Array.ForEach(Sample, row => row.Columns = Columns);
        kind.FindMoreColumns?.Invoke(this);
    }

    public Header Header { get; }

    public TableKind Kind { get; }

    public InputSettings Settings { get; }

    public ColumnMap Columns { get; }

    public Row[] Sample { get; }

    public Source Source => Header.Row.Source;

    public bool IsComplete => !Columns.Missing.Any();

    /// <summary>It is wider than the header where a student's exams run on past the last heading.</summary>
    public int Width => ReadPositions().Select(last => last + 1).Append(Header.Width).Max();

    /// <summary>The cells that hold the student's identifier; null if no column is read as the student.</summary>
    public int[]? StudentPositions => Columns["student"] is [var student] ? student.Positions : null;

    public IEnumerable<int> Unread => Enumerable.Range(0, Width).Where(Columns.IsFree);

    /// <summary>A look ahead at the rows of data, which counts and reports nothing.</summary>
    public IEnumerable<Row> Rows
    {
        get
        {
            int[] read = ReadPositions();
            var below = allRows.Where(row => row.Number > Header.Row.Number);
            foreach (var row in below.Where(row => !RepeatsHeader(row, read) && !IsTotal(row)))
            {
                row.Columns = Columns;
                yield return row;
            }
        }
    }

    /// <summary>The sample's values at a position, without the blanks.</summary>
    public IEnumerable<string> Values(int position) => Sample.Select(row => row.Value(position)).Where(value => value.Length > 0);

    /// <summary>How many different combinations of values the sample has at these positions.</summary>
    public int Distinct(params int[] positions) =>
        Sample.DistinctBy(row => string.Join('\n', positions.Select(row.Value))).Count();

    /// <summary>Whether two rows of the sample differ at a position although they agree at all the others given.</summary>
    public bool VariesWithin(int position, params int[] others) => Distinct([position, .. others]) > Distinct(others);

    /// <summary>
    /// Whether the values count up one by one from a small number, unlike identifiers that happen to be in a run.
    /// </summary>
    public bool NumbersRows(int position)
    {
        var numbers = Values(position).Select(value => long.TryParse(value, out var number) ? number : -1).ToArray();
        return numbers is [>= 0 and < 100, _, ..] && numbers.Index().All(number => number.Item == numbers[0] + number.Index);
    }

    public bool Fits(Column column, int position) => column.Fits is not { } fits
        || Values(position).Count(value => fits(value)) * 2 >= Values(position).Count();

    public void Read(Func<Row, Outcome> readRow)
    {
        var (width, read) = (Width, ReadPositions());
        Source.Read(allRows.Where(row => row.Number > Header.Row.Number || IsDataAboveHeader(row)), row =>
        {
            row.Columns = Columns;
            if (row.Width > width && row.Cells().Skip(width).Any(cell => !cell.Blank))
            {
                // It is still taken, so that its code is known and the rows that refer to it are not blamed.
                row.RefuseWhole("The row has more cells than the header. Put quotes around a value that holds the separator.");
            }

            return row switch
            {
                { ParseError: { } damage } => row.Refuse(damage),
                _ when row.Number < Header.Row.Number => row.LeaveOut("This row is above the header, so it was left out."),
                _ when RepeatsHeader(row, read) => Outcome.LeftOut,
                _ when IsTotal(row) => row.LeaveOut("This row was taken for a total and left out."),
                _ => readRow(row),
            };
        });
    }

    private static bool IsTotal(Row row)
    {
        // A total begins with a word. Most rows have a digit as their second character, which rules them out cheaply.
        var text = (row.At(0) is { Blank: false } first ? first : row.At(1)).Text;
        if (text is not [_, > '9', ..])
        {
            return false;
        }

        // The second pattern could be someone's surname, so the rest of its row must be numbers.
        return Total().IsMatch(text)
            || (LikelyTotal().IsMatch(text) && row.Cells().Count(cell => cell.Text.Any(char.IsLetter)) == 1);
    }

    private int[] ReadPositions() => [.. Columns.All.SelectMany(read => read.Field.Positions)];

    /// <summary>Reports printed in pages, and files joined together, have the header again further down.</summary>
    private bool RepeatsHeader(Row row, int[] read)
    {
        foreach (var position in read)
        {
            if (!row.At(position).Text.Equals(Header[position], StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return read.Length > 0 && Header.Row.Number > 0;
    }

    /// <summary>A full row above the header is likelier to be data, sorted there by mistake, than a title.</summary>
    private bool IsDataAboveHeader(Row row) =>
        row.Number < Header.Row.Number && row.Cells().Count(cell => !cell.Blank) >= Math.Max(2, Columns.Count);

    [GeneratedRegex(@"^(grand |sub-?)?(totals?|jumlah)\b:? ?[0-9]*$", RegexOptions.IgnoreCase)]
    private static partial Regex Total();

    [GeneratedRegex(@"^((total|jumlah) \w+|summe|gesamt(summe|zahl)?|insgesamt|anzahl):?$", RegexOptions.IgnoreCase)]
    private static partial Regex LikelyTotal();
}
