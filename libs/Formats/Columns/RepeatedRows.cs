namespace ExamPlatform.Formats;

/// <summary>
/// Checks that rows counted as repeats are repeats. Two that differ in a column which is not read may be two things whose code
/// was read only in part, as room 101 is in two buildings.
/// </summary>
internal sealed class RepeatedRows(Table table)
{
    private const int MostChecked = 20_000;

    /// <summary>The starts of headings whose values can differ between two rows about one thing.</summary>
    private static readonly string[] Incidental = Labels.Keys(
        "note, comment, remark, date, time, updated, modified, created, sec, crn, component, equipment, feature, facilities, "
        + "day, period, session, contact, owner, manager, phone, email, catatan, bemerkung, remarque, observa");

    private readonly HashSet<string> keys = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<(Source, int)> repeats = [];

    public void Add(Row row)
    {
        if (table.Kind.Key.Length > 0 && repeats.Count < MostChecked)
        {
            keys.Add(KeyOf(row, table.Kind));
            repeats.Add((row.Source, row.Number));
        }
    }

    public static string KeyOf(Row row, TableKind kind) =>
        string.Join(
            '\n', (kind.Key is [] ? kind.Columns.Select(column => column.Name) : kind.Key).Select(column => row[column].Text));

    public void Report()
    {
        if (repeats.Count == 0 || (table.Parts is [var only] && !only.Unread.Any()))
        {
            return;
        }

        var firsts = new Dictionary<string, (Row Row, TablePart Part)>(StringComparer.OrdinalIgnoreCase);
        foreach (var part in table.Parts)
        {
            var compared = part.Unread.Where(position => !IsIncidental(part, position)).ToList();
            foreach (var row in part.Rows)
            {
                var key = KeyOf(row, table.Kind);
                if (keys.Contains(key) && !firsts.TryAdd(key, (row, part)) && repeats.Contains((row.Source, row.Number)))
                {
                    Compare(row, part, firsts[key], compared);
                }
            }
        }
    }

    public static bool IsIncidental(TablePart part, int position) =>
        part.Header.Mentions(position, Incidental)
        || (part.Header.KeyAt(position) is "" or "no" or "nr" or "id" or "row" or "bil" or "sn" && part.NumbersRows(position));

    /// <param name="compared">The columns to compare. Each is reported once, and then taken off the list.</param>
    private void Compare(Row row, TablePart part, (Row Row, TablePart Part) first, List<int> compared)
    {
        var column = table.Kind == TableKinds.Enrolments ? "exam" : table.Kind.Key[0];
        var differing = compared.FindIndex(position => first.Part.Header.Named(part.Header.NameOf(position)) is [var same, ..]
            && !first.Row.Value(same).Equals(row.Value(position), StringComparison.OrdinalIgnoreCase));
        if (differing < 0)
        {
            if (first.Part != part && table.Kind == TableKinds.Rooms)
            {
                row.Warn($"{row.Mention(first.Row)} has this room too. If they are two, give each its own code.");
            }

            return;
        }

        var (heading, code) = (part.Header.NameOf(compared[differing]), row[column].Column);
        var message = $"{row.Mention(first.Row)} is the same in all that is read, but differs in this column. If that is part of "
            + $"the code, set {table.Kind.SettingFor(column)} to '{heading} + {code}', or if it is the code, to '{heading}'.";
        if (table.RefusesAmbiguousRepeats && !part.Columns.IsStated(column))
        {
            row.Source.Error($"{message} If the rows are one {column}, set it to '{code}'.", row.Number, heading);
            table.Report.Suggest(table.Kind.SettingFor(column), $"{heading} + {code}");
        }
        else
        {
            row.Warn($"{message} For now, such rows count as repeated.", heading);
        }

        compared.RemoveAt(differing);
    }
}
