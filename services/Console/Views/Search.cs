using System.Globalization;

namespace ExamPlatform.WebConsole.Views;

/// <summary>What was typed in a search box: every word must be found somewhere, whatever its case and accents.</summary>
internal sealed class Search(string typed)
{
    private const CompareOptions Loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace;

    private readonly string[] words = typed.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public bool Finds(params string[] texts) =>
        words.All(word => texts.Any(text => CultureInfo.InvariantCulture.CompareInfo.IndexOf(text, word, Loosely) >= 0));
}
