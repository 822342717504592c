using System.Buffers;
using System.Text.Unicode;

namespace ExamPlatform.Formats;

/// <summary>The one place where bytes become text.</summary>
internal static class TextFile
{
    private const int Western = 1252;

    // UTF-32 comes first, because its mark begins with that of UTF-16.
    private static readonly Encoding[] Marked =
    [
        new UTF32Encoding(false, true, true), new UTF32Encoding(true, true, true), new UTF8Encoding(true, true),
        new UnicodeEncoding(false, true, true), new UnicodeEncoding(true, true, true),
    ];

    public static Encoding? FindEncoding(string name)
    {
        if (int.TryParse(name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name, out var page))
        {
            return page is > 0 and <= ushort.MaxValue ? CodePagesEncodingProvider.Instance.GetEncoding(page) : null;
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Labels.Key(name) switch
        {
            "utf8" => Encoding.UTF8,
            "utf16" or "utf16le" => Encoding.Unicode,
            "utf16be" => Encoding.BigEndianUnicode,
            "latin1" or "iso88591" => Encoding.Latin1,
            _ => null,
        };
    }

    /// <param name="stated">For a file that is not Unicode by its mark or its bytes.</param>
    /// <returns>Null, with an error, if it is not text.</returns>
    public static string? Decode(byte[] content, Encoding? stated, Source source)
    {
        var marked = Array.Find(Marked, encoding => content.AsSpan().StartsWith(encoding.Preamble));
        var known = marked ?? Unmarked(content) ?? stated ?? (IsMostlyUtf8(content) ? Encoding.UTF8 : null);
        var encoding = (Encoding)(known ?? CodePagesEncodingProvider.Instance.GetEncoding(Western)!).Clone();
        encoding.DecoderFallback = new DecoderReplacementFallback("\uFFFF");

        // Old tools end a file with Ctrl-Z or pad it with zeros.
        var text = encoding.GetString(content.AsSpan(marked?.Preamble.Length ?? 0)).TrimEnd('\x1A', '\0');
        if (text.Contains('\0'))
        {
            source.Error("This is not a text file. Save it as CSV or plain text; a workbook's name must end in .xlsx.");
            return null;
        }

        if (text.IndexOf('\uFFFF') is >= 0 and var damaged)
        {
            source.Error($"The text is not valid {encoding.WebName}. Save the file again as UTF-8.", LineOf(text, damaged));
            return null;
        }

        if (known is null)
        {
            source.Warn(
                "The file is not Unicode, so it was read as windows-1252. If letters look wrong, save it as UTF-8 or give "
                + "the setting 'encoding', such as windows-1256.",
                LineOf(text, text.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F')));
        }

        LimitLines(text, source);
        return text;
    }

    private static Encoding? Unmarked(ReadOnlySpan<byte> content)
    {
        // Digits, separators and line ends put a zero in every other byte of UTF-16, whatever the language.
        var start = content[..Math.Min(content.Length, 4096)].TrimEnd((byte)0);
        Span<int> zeros = [0, 0];
        for (var at = 0; at < start.Length; at++)
        {
            zeros[at % 2] += start[at] == 0 ? 1 : 0;
        }

        if (content.Length % 2 == 0 && Math.Abs(zeros[0] - zeros[1]) > start.Length / 8)
        {
            return zeros[1] > zeros[0] ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        return Utf8.IsValid(content) ? Encoding.UTF8 : null;
    }

    /// <summary>
    /// UTF-8 with a few stray bytes is refused at the first, since reading it in a code page would spoil every accent.
    /// </summary>
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> content)
    {
        var (letters, stray) = (0L, 0L);
        while (content.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var at)
        {
            var valid = Rune.DecodeFromUtf8(content[at..], out _, out var length) == OperationStatus.Done;
            letters += valid ? 1 : 0;
            stray += valid ? 0 : 1;
            content = content[(at + length)..];
        }

        return letters > 2 * stray;
    }

    /// <summary>Rows are read one at a time, so these two bound the time and memory that the parsers can take.</summary>
    private static void LimitLines(ReadOnlySpan<char> text, Source source)
    {
        source.Limit(Math.Max(text.Count('\n'), text.Count('\r')), Limits.Rows, "rows");
        for (var at = 0; at + Limits.LineLength < text.Length;)
        {
            var end = text.Slice(at, Limits.LineLength + 1).LastIndexOfAny('\n', '\r');
            source.Limit(end < 0 ? long.MaxValue : 0, Limits.LineLength, "characters on one line");
            at += end + 1;
        }
    }

    private static int LineOf(string text, int position) => text.AsSpan(0, Math.Max(0, position)).Count('\n') + 1;
}
