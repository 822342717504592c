namespace ExamPlatform.Formats;

/// <summary>A row of headings, which finds a column by its heading in any letter case and punctuation.</summary>
internal sealed partial class Header
{
    private const int LongStem = 7;

    private readonly string[] headings;
    private readonly string[] keys;
    private readonly ILookup<string, int> positions;

    public Header(Row row)
    {
        Row = row;
        headings = [.. row.Cells().Select(cell => cell.Text.Length <= Limits.CodeLength ? cell.Text : "")];
        keys = Array.ConvertAll(headings, Labels.Key);
        positions = Enumerable.Range(0, headings.Length)
            .SelectMany(at => new[] { keys[at], Labels.Key(Hint().Replace(headings[at], "")) }.Distinct(), (at, key) => (key, at))
            .Where(entry => entry.key.Length > 0)
            .ToLookup(entry => entry.key, entry => entry.at);
    }

    public Row Row { get; }

    public int Width => headings.Length;

    /// <summary>Empty where there is no heading.</summary>
    public string this[int position] => headings.ElementAtOrDefault(position) ?? "";

    /// <summary>For a sheet whose first row is already data.</summary>
    public static Header Blank(Row first) => new(new Row(first.Source, 0, []) { Width = first.Width });

    public string KeyAt(int position) => keys.ElementAtOrDefault(position) ?? "";

    public bool HasAny(HashSet<string> wanted) => positions.Any(heading => wanted.Contains(heading.Key));

    /// <summary>The columns with these keys, in the order of the keys.</summary>
    public IEnumerable<int> Find(IEnumerable<string> wanted) => wanted.SelectMany(key => positions[key]).Distinct();

    /// <summary>Whether a word of the heading starts with one of these. A long one may also be inside a compound word.</summary>
    public bool Mentions(int position, IEnumerable<string> stems)
    {
        var words = Labels.Words(this[position]);
        return stems.Any(stem => words.Any(word => word.StartsWith(stem, StringComparison.Ordinal))
            || (stem.Length >= LongStem && KeyAt(position).Contains(stem, StringComparison.Ordinal)));
    }

    /// <summary>How a setting names a column: by its heading or, where that would not find it, as "Column 3".</summary>
    public string NameOf(int position)
    {
        var heading = this[position];
        var unique = heading.Length > 0 && positions[KeyAt(position)].All(other => other == position || !Is(other, heading));
        return unique && !heading.AsSpan().ContainsAny(";+") ? heading : $"Column {position + 1}";
    }

    /// <summary>The columns that a setting could mean by this name, the likeliest first.</summary>
    public int[] Named(string name)
    {
        if (Exactly(name) is [_, ..] exact)
        {
            return exact;
        }

        return ByNumber().Match(name) is { Success: true } numbered
            ? [int.Parse(numbered.Groups[1].Value, CultureInfo.InvariantCulture) - 1]
            : [.. positions[Labels.Key(name)]];
    }

    public int[] Exactly(string name) => [.. Enumerable.Range(0, Width).Where(position => name.Length > 0 && Is(position, name))];

    private bool Is(int position, string heading) => headings[position].Equals(heading, StringComparison.OrdinalIgnoreCase);

    /// <summary>The unit or hint in "Duration (mins)".</summary>
    [GeneratedRegex(@"[(\[].*")]
    private static partial Regex Hint();

    [GeneratedRegex("^column ([1-9][0-9]{0,3})$", RegexOptions.IgnoreCase)]
    private static partial Regex ByNumber();
}
