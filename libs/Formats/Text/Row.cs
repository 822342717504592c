namespace ExamPlatform.Formats;

/// <summary>A row of a table, or the words of a line. Its errors go straight to the report.</summary>
internal sealed class Row(Source source, int number, string[] cells)
{
    private bool explained;

    public Source Source => source;

    public int Number => number;

    public int Width { get; init; } = cells.Length;

    public bool Refused { get; private set; }

    /// <summary>Why the line could not be split into cells. It is not yet reported, as another separator may work.</summary>
    public string? ParseError { get; init; }

    public string Place => $"{source.Name} row {number}";

    /// <summary>Where each column of its table is.</summary>
    public ColumnMap? Columns { get; set; }

    /// <summary>A column that the table lacks is blank in every row.</summary>
    public Cell this[string column] => Columns?[column] is [var first, ..] ? this[first] : CellWith("", column);

    public Cell this[Field field]
    {
        get
        {
            if (field.Positions is [var only])
            {
                return CellWith(Value(only), field.Heading);
            }

            var parts = field.Positions.Select(position => Clean.Code(Value(position))).Where(part => part.Length > 0);
            return CellWith(string.Join(' ', parts), field.Heading);
        }
    }

    /// <summary>A cell's text, which is empty also where a database or a person wrote that there is nothing to say.</summary>
    public string Value(int position) =>
        At(position).Text is var text && text is "NULL" or "null" or "N/A" or "n/a" or "-" or "–" ? "" : text;

    /// <summary>How a message about this row names another: "Row 3", with its file if that is a different one.</summary>
    public string Mention(Row other) => other.Source == source ? $"Row {other.Number}" : other.Place;

    public Cell At(int position, string column = "") =>
        CellWith(position < cells.Length ? Clean.Text(cells[position]) : "", column);

    public Cell CellWith(string text, string column = "") => new(this, column, text);

    public IEnumerable<Cell> Cells() => Enumerable.Range(0, Width).Select(position => At(position));

    public Outcome Refuse(string message, string column = "")
    {
        Refused = true;
        if (!explained)
        {
            source.Error(message, number, column);
        }

        return Outcome.Refused;
    }

    /// <summary>For a fault that was reported at an earlier row.</summary>
    public void RefuseSilently() => Refused = true;

    /// <summary>For a fault that would explain any other in the row, so that no other is reported.</summary>
    public void RefuseWhole(string message)
    {
        Refuse(message);
        explained = true;
    }

    public void Warn(string message, string column = "") => source.Warn(message, number, column);

    public void Note(string message, string column = "") => source.Note(message, number, column);

    public Outcome LeaveOut(string warning)
    {
        Warn(warning);
        return Outcome.LeftOut;
    }

    public void Limit(long count, int limit, string things) => source.Limit(count, limit, things, number);
}
