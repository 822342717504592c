using System.IO.Enumeration;

namespace ExamPlatform.Formats;

internal static class Pattern
{
    public static bool HasWildcard(string text) => text.AsSpan().ContainsAny('*', '?');

    /// <summary>In a pattern * stands for any characters and ? for one. Letter case does not matter.</summary>
    public static bool Matches(string pattern, string code) =>
        pattern.Length <= Limits.CodeLength && FileSystemName.MatchesSimpleExpression(pattern, code);
}
