using System.Globalization;

namespace ExamPlatform.WebConsole.Views;

/// <summary>What was typed in a search box: every word must be found somewhere, whatever its case and accents.</summary>
internal sealed class SearchQuery(string query)
{
    private const CompareOptions IgnoreCaseAndAccents = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace;

    private readonly string[] words = query.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public bool Matches(params string[] texts) => words.All(word =>
        texts.Any(text => CultureInfo.InvariantCulture.CompareInfo.IndexOf(text, word, IgnoreCaseAndAccents) >= 0));
}
