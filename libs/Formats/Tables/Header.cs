using System.Text.RegularExpressions;

namespace ExamPlatform.Formats;

/// <summary>A row tried as the header of a table: which of the table's columns it names, and where.</summary>
internal sealed partial class Header
{
    private const int MostColumns = 1_000;

    private readonly TableKind kind;
    private readonly InputSettings settings;
    private readonly string[] headings;
    private readonly (string Whole, string Bare)[] keys;

    public Header(Row row, TableKind kind, InputSettings settings)
    {
        (Row, this.kind, this.settings) = (row, kind, settings);
        headings = [.. row.Cells().Take(MostColumns).Select(cell => cell.Text.Length <= Limits.CodeLength ? cell.Text : "")];
        keys = Array.ConvertAll(headings, heading => (Names.Key(heading), Names.Key(Aside().Replace(heading, ""))));
        foreach (var column in kind.Columns.OrderBy(column => Mapped(column) is null))
        {
            if (Candidates(column).FirstOrDefault(-1) is >= 0 and var position)
            {
                Columns[column.Name] = (position, headings[position]);
            }
        }
    }

    public Row Row { get; }

    public Dictionary<string, (int Position, string Heading)> Columns { get; } = [];

    public IEnumerable<string[]> Missing => kind.Needs.Select(need => need.Split('/'))
        .Concat(kind.Columns.Where(column => Mapped(column) is not null).Select(column => new[] { column.Name }))
        .Where(choices => !choices.Any(Columns.ContainsKey))
        .DistinctBy(choices => choices[0]);

    /// <summary>The greater, the likelier it is to be the header.</summary>
    public (bool Complete, int Columns) Fit => (!Missing.Any(), Columns.Count);

    /// <summary>Reports printed in pages, and files joined together, have the header again further down.</summary>
    public bool IsRepeatedBy(Row row)
    {
        foreach (var (position, heading) in Columns.Values)
        {
            if (!row.At(position).Text.Equals(heading, StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return true;
    }

    public void Report()
    {
        var spare = Enumerable.Range(0, headings.Length).Where(IsFree).Select(position => headings[position]).ToArray();
        foreach (var choices in Missing)
        {
            var mapped = settings.Headings.GetValueOrDefault((kind.Name, choices[0]));

            // A row that names no column at all may be a student's, so it is not quoted.
            var hint = Columns.Count > 0 && Names.Nearest(mapped ?? choices[0], spare) is { } near ? $" Is it '{near}'?" : "";
            Row.Source.Error(
                mapped is not null
                    ? $"There is no column {Names.Quote(mapped)}, which column.{kind.Name}.{choices[0]} names.{hint}"
                    : $"The header has no column {Names.List(choices.Select(Names.Quote), "or")}.{hint} Add or rename it, or "
                        + $"give its heading in the setting column.{kind.Name}.{choices[0]}.",
                Row.Number);
        }

        foreach (var column in Missing.Any() ? [] : kind.Columns)
        {
            ReportDoubt(column, spare);
        }
    }

    private void ReportDoubt(Column column, string[] spare)
    {
        var wayOut = $"the setting column.{kind.Name}.{column.Name}";
        if (!Columns.TryGetValue(column.Name, out var taken))
        {
            if (column.Name.Length > 4 && Names.Nearest(column.Name, spare, mostEdits: 2) is { } near)
            {
                Row.Source.Warn(
                    $"This column is not read. If it is '{column.Name}', rename it or give {wayOut}.", Row.Number, near);
            }
        }
        else if (Candidates(column).FirstOrDefault(-1) is >= 0 and var rival)
        {
            if (keys[rival].Whole == keys[taken.Position].Whole)
            {
                Row.Source.Error("Two columns have this heading. Rename or remove one.", Row.Number, taken.Heading);
            }
            else if (keys[taken.Position].Whole != Names.Key(column.Name))
            {
                var message = $"This is read as '{column.Name}', and '{headings[rival]}' is not. To choose, give {wayOut}.";
                Row.Source.Warn(message, Row.Number, taken.Heading);
            }
        }
    }

    private string? Mapped(Column column) => settings.Headings.GetValueOrDefault((kind.Name, column.Name));

    private bool IsFree(int position) => !Columns.Values.Any(taken => taken.Position == position);

    private IEnumerable<int> Candidates(Column column) =>
        from key in Mapped(column) is { } mapped ? [Names.Key(mapped)] : column.Keys
        from position in Enumerable.Range(0, headings.Length)
        where key.Length > 0 && (keys[position].Whole == key || keys[position].Bare == key) && IsFree(position)
        select position;

    /// <summary>The unit or hint in "Duration (mins)".</summary>
    [GeneratedRegex(@"[(\[].*")]
    private static partial Regex Aside();
}
