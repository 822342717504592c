namespace ExamPlatform.Hosting;

/// <summary>Carries the warnings about a download, whose body is the file itself.</summary>
internal static class WarningHeader
{
    private const string Name = "Exams-Warning";

    /// <summary>Proxies commonly refuse a response whose headers pass 4 KB, and one character can take 12 bytes here.</summary>
    private const int MaxCharacters = 240;

    /// <summary>The text is percent-encoded, because a header holds only ASCII and the text may quote anyone's name.</summary>
    public static void AddWarnings(this HttpResponse response, IEnumerable<string> warnings)
    {
        var runes = string.Join(' ', warnings).EnumerateRunes().ToArray();
        if (runes.Length > 0)
        {
            var text = string.Concat(runes.Take(MaxCharacters)) + (runes.Length > MaxCharacters ? "…" : "");
            response.Headers[Name] = Uri.EscapeDataString(text);
        }
    }
}
