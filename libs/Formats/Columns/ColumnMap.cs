namespace ExamPlatform.Formats;

/// <summary>Where a value is in a row: in one cell, or in several that are joined with spaces.</summary>
internal sealed record Field(int[] Positions, string Heading);

/// <summary>
/// Which of a header's columns is read as which of a table's: as the settings state, or else by the usual headings.
/// </summary>
internal sealed class ColumnMap
{
    private readonly Header header;
    private readonly TableKind kind;
    private readonly Dictionary<string, Field[]> fields = [];
    private readonly HashSet<string> stated = [];
    private HashSet<int> taken = [];

    /// <param name="fits">Whether the values at a position suit a column. With none, headings alone decide.</param>
    public ColumnMap(Header header, TableKind kind, InputSettings settings, Func<Column, int, bool>? fits = null)
    {
        (this.header, this.kind) = (header, kind);
        var byPattern = kind.Columns.Where(column => Setting(column) is { } value && Pattern.HasWildcard(value)).ToArray();
        foreach (var column in kind.Columns.Except(byPattern))
        {
            MapStated(column, Setting(column));
        }

        var guessed = kind.Columns.Except(byPattern).Where(column => !stated.Contains(column.Name)).ToArray();
        Array.ForEach(guessed, column => Guess(column, position => fits?.Invoke(column, position) ?? true));

        // A pattern such as "Course*" takes what is left, so that it does not take "Course Title".
        Array.ForEach(byPattern, column => MapStated(column, Setting(column)));

        // A column that must be there, or that has the table's own heading, is taken anyway. Its rows then say what is wrong.
        foreach (var column in kind.Columns.Where(column => !Has(column.Name) && !stated.Contains(column.Name)))
        {
            var needed = Missing.Any(choices => choices.Contains(column.Name));
            Guess(column, position => needed || header.KeyAt(position) == Labels.Key(column.Name));
        }

        string? Setting(Column column) => settings.Headings.GetValueOrDefault(kind.SettingFor(column.Name));
    }

    public IEnumerable<(string Column, Field Field)> All =>
        fields.SelectMany(column => column.Value, (column, found) => (column.Key, found));

    public int Count => fields.Count;

    /// <summary>The required columns that the header lacks, each as its alternatives, of which any one would do.</summary>
    public IEnumerable<string[]> Missing => kind.Required.Select(need => need.Split('/')).Where(choices => !choices.Any(Has));

    /// <summary>Empty if the header lacks the column.</summary>
    public Field[] this[string column] => fields.GetValueOrDefault(column) ?? [];

    public bool Has(string column) => fields.ContainsKey(column);

    /// <summary>Whether a setting decided the column, so that no guess may change it.</summary>
    public bool IsStated(string column) => stated.Contains(column);

    public bool IsFree(int position) => !taken.Contains(position);

    /// <summary>Where the column is, if that is one cell and no setting chose it.</summary>
    public int? Guessed(string column) => !IsStated(column) && this[column] is [{ Positions: [var only] }] ? only : null;

    /// <summary>The columns not yet read that have one of this column's usual headings, the best first.</summary>
    public IEnumerable<int> Candidates(Column column) => header.Find(column.Keys).Where(IsFree);

    /// <param name="values">The positions of each value that a row holds. With none, the column is no longer read.</param>
    public void Set(string column, params IEnumerable<int[]> values)
    {
        Field[] found = [.. values.Select(cells => new Field(cells, string.Join(" + ", cells.Select(HeadingAt))))];
        if (found.Length > 0)
        {
            fields[column] = found;
        }
        else
        {
            fields.Remove(column);
        }

        taken = [.. All.SelectMany(read => read.Field.Positions)];
    }

    private string HeadingAt(int position) => header[position].Length > 0 ? header[position] : header.NameOf(position);

    private void Guess(Column column, Func<int, bool> accept)
    {
        if (Candidates(column).Where(accept).FirstOrDefault(-1) is >= 0 and var position)
        {
            Set(column.Name, [position]);
        }
    }

    /// <summary>"A + B" joins two columns. "A; B" and "A*" name several; all are read only if the column can repeat.</summary>
    private void MapStated(Column column, string? value)
    {
        if (value is null)
        {
            return;
        }

        var items = header.Exactly(value) is [] ? value.Split(';', StringSplitOptions.TrimEntries) : [value];
        var found = items.SelectMany(Resolve).DistinctBy(cells => string.Join(' ', cells)).ToArray();
        if (found.Length > 0 || InputSettings.IsNone(value))
        {
            stated.Add(column.Name);
            Set(column.Name, column.Repeats ? found : found.Take(1));
        }
    }

    private IEnumerable<int[]> Resolve(string item)
    {
        var plain = header.Exactly(item) is not [];
        if (!plain && item.Split('+', StringSplitOptions.TrimEntries) is [_, _, ..] parts
            && parts.All(part => header.Named(part).Length > 0))
        {
            return [Array.ConvertAll(parts, part => header.Named(part)[0])];
        }

        var matches = !plain && item.Contains('*')
            ? Enumerable.Range(0, header.Width)
                .Where(position => header[position].Length > 0 && Pattern.Matches(item, header[position]))
            : header.Named(item);
        return matches.Where(IsFree).Select(position => new[] { position });
    }
}
