using System.Text.Json;

namespace ExamPlatform.Formats;

/// <summary>Compares the names of tables, columns, rules and settings loosely, and words messages about them.</summary>
internal static partial class Labels
{
    private const int LongestQuote = 60;

    /// <summary>"Student ID", "student_id" and "StudentId" have one key. So have "Durée" and "DUREE".</summary>
    public static string Key(string name)
    {
        // Form D separates accents from their letters. Clean.Text first removes the characters that make Normalize throw.
        var letters = Ascii.IsValid(name) ? name : Clean.Text(name).Normalize(NormalizationForm.FormD).Replace("ß", "ss");
        return string.Concat(letters.Where(char.IsLetterOrDigit)).ToLowerInvariant();
    }

    /// <summary>The keys of a list divided by commas. A German word also has the key of its spelling without umlauts.</summary>
    public static string[] Keys(string list) =>
    [
        .. list.Split(',').SelectMany(name => new[] { name, name.Replace("ä", "ae").Replace("ö", "oe").Replace("ü", "ue") })
            .Select(Key).Where(key => key.Length > 0).Distinct(),
    ];

    /// <summary>The keys of a name's words. In "ExamRooms_2027" they are "exam" and "rooms".</summary>
    public static string[] Words(string name) => [.. Word().Matches(name).Select(word => Key(word.Value))];

    /// <summary>"A104233" and "BC77" both have the shape "a9".</summary>
    public static string Shape(string text) => Digits().Replace(Letters().Replace(text, "a"), "9");

    public static string Count(int count, string thing) =>
        FormattableString.Invariant($"{count:N0} {thing}{(count == 1 ? "" : "s")}");

    public static string Of<T>(T choice)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString());

    public static string Quote(string text) =>
        text.Length <= LongestQuote ? $"'{text}'" : $"'{string.Concat(text.EnumerateRunes().Take(LongestQuote))}…'";

    /// <summary>"a, b and c", cut short when long.</summary>
    public static string List(IEnumerable<string> names, string conjunction = "and", int most = 25)
    {
        var all = names.ToList();
        List<string> shown = all.Count > most ? [.. all.Take(most), $"{all.Count - most} more"] : all;
        return shown.Count < 2 ? string.Concat(shown) : $"{string.Join(", ", shown[..^1])} {conjunction} {shown[^1]}";
    }

    /// <summary>A question to put after a sentence, or nothing when no name is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> names) =>
        Nearest(typed, names) is { } name ? $" Did you mean '{name}'?" : "";

    public static string? Nearest(string typed, IEnumerable<string> names, int mostEdits = 3)
    {
        var key = Key(typed);
        if (key.Length is < 2 or > Limits.CodeLength)
        {
            return null;
        }

        var allowed = Math.Clamp((key.Length + 1) / 3, 1, mostEdits);
        string? nearest = null;
        foreach (var name in names)
        {
            var other = Key(name);
            if (Math.Abs(other.Length - key.Length) <= allowed && Edits(key, other) is var edits && edits <= allowed)
            {
                (nearest, allowed) = (name, edits - 1);
            }
        }

        return nearest;
    }

    /// <summary>The edit distance, counting a swap of two neighbours as one edit (optimal string alignment).</summary>
    private static int Edits(string from, string to)
    {
        var edits = new int[from.Length + 1, to.Length + 1];
        for (var i = 0; i <= from.Length; i++)
        {
            for (var j = 0; j <= to.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0 ? i + j : Math.Min(
                    Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[from.Length, to.Length];
    }

    [GeneratedRegex(@"\p{Lu}?[\p{Ll}\p{M}]+|\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
