namespace ExamPlatform.Formats;

/// <summary>A row of a table, or the words of a line. Its errors go straight to the report.</summary>
internal sealed class Row(Source source, int number, string[] cells)
{
    private bool explained;

    public Source Source => source;

    public int Number => number;

    public int Width => cells.Length;

    public bool Refused { get; private set; }

    /// <summary>Why its cells could not be told apart. It is not yet reported, as another separator may do better.</summary>
    public string? Damage { get; init; }

    public string Place => $"{source.Name} row {number}";

    /// <summary>The position and heading of each column that its table has.</summary>
    public IReadOnlyDictionary<string, (int Position, string Heading)>? Columns { get; set; }

    /// <summary>A column that the table lacks is blank in every row.</summary>
    public Cell this[string column]
    {
        get
        {
            var cell = Columns is not null && Columns.TryGetValue(column, out var found)
                ? At(found.Position, found.Heading)
                : Holding("", column);

            // These are how databases and people write that there is nothing to say.
            return cell.Text is "NULL" or "null" or "N/A" or "n/a" or "-" or "–" ? cell with { Text = "" } : cell;
        }
    }

    public Cell At(int position, string column = "") =>
        Holding(position < cells.Length ? Clean.Text(cells[position]) : "", column);

    public Cell Holding(string text, string column = "") => new(this, column, text);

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

    /// <summary>For a fault that would explain any other in the row, so that no other is reported.</summary>
    public void RefuseWhole(string message)
    {
        Refuse(message);
        explained = true;
    }

    public Outcome LeaveOut(string warning)
    {
        source.Warn(warning, number);
        return Outcome.LeftOut;
    }

    public void Limit(long count, int limit, string things) => source.Limit(count, limit, things, number);
}
