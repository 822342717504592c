using System.Buffers;

namespace ExamPlatform.Formats;

/// <summary>Undoes what editors and spreadsheets do to a value, so that equal things compare equal.</summary>
internal static class Clean
{
    /// <summary>A spreadsheet reads these first characters as a formula, or we read them as a comment or an escape.</summary>
    private const string Guarded = "=+-@#'";

    /// <summary>Printable ASCII and the accented Latin letters, which are each in their composed form.</summary>
    private static readonly SearchValues<char> AlreadyNormal = SearchValues.Create(
        [.. Enumerable.Sequence(' ', '~', (char)1), .. Enumerable.Sequence('À', 'ɏ', (char)1)]);

    public static string Text(string raw)
    {
        var text = (raw.AsSpan().ContainsAnyExcept(AlreadyNormal) ? Normalise(raw) : raw).Trim();
        return text switch
        {
            ['\'', var first, ..] when Guarded.Contains(first) || IsDigits(text.AsSpan(1)) => text[1..],
            ['=', '"', .., '"'] => text[2..^1].Trim(),
            _ => text,
        };
    }

    /// <summary>A spreadsheet that takes the code 11310 for a number writes it back as 11310.0.</summary>
    public static string Code(string text) =>
        text is [_, .., '.', '0'] && IsDigits(text.AsSpan(0, text.Length - 2)) ? text[..^2] : text;

    /// <summary>Keeps a value as text in a spreadsheet. <see cref="Text"/> takes the guard off again.</summary>
    public static string Guard(string text) => text.Length > 0 && Guarded.Contains(text[0]) ? "'" + text : text;

    public static bool IsDigits(ReadOnlySpan<char> text) => text.Length > 0 && !text.ContainsAnyExceptInRange('0', '9');

    private static string Normalise(string raw)
    {
        var text = new StringBuilder(raw.Length);
        Span<char> units = stackalloc char[2];
        foreach (var rune in raw.Replace("\r\n", "\n", StringComparison.Ordinal).EnumerateRunes())
        {
            var invisible = rune.Value is 0xAD or 0x200B or 0x200E or 0x200F or (>= 0x202A and <= 0x202E) or 0x2060 or 0xFEFF
                or 0xFFFE or 0xFFFF;
            var fullWidth = rune.Value is >= '０' and <= 'ｚ' && Rune.IsLetterOrDigit(rune);
            var narrow = fullWidth ? new Rune(rune.Value - '０' + '0') : rune;
            var shown = Rune.IsWhiteSpace(rune) || Rune.IsControl(rune) ? new Rune(' ') : narrow;
            if (!invisible)
            {
                text.Append(units[..shown.EncodeToUtf16(units)]);
            }
        }

        return text.ToString().Normalize();
    }
}
