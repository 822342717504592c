namespace ExamPlatform.Exports;

internal static class FileNames
{
    private const int LongestPart = 60;

    /// <summary>Joins the parts with hyphens, leaving out whatever a file system or a header might trip over.</summary>
    public static string Stem(params string?[] parts) =>
        string.Join('-', parts.Select(part => Plain(part ?? "")).Where(part => part.Length > 0));

    private static string Plain(string text)
    {
        var plain = new StringBuilder();
        var whole = string.Concat(text.EnumerateRunes().Take(LongestPart));
        foreach (var letter in whole.Normalize(NormalizationForm.FormD))
        {
            if (char.IsAsciiLetterOrDigit(letter) || letter == '_')
            {
                plain.Append(letter);
            }
            else if (char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark && plain.Length > 0 && plain[^1] != '-')
            {
                plain.Append('-');
            }
        }

        return plain.ToString().TrimEnd('-');
    }
}
