namespace ExamPlatform.Scoring;

internal static class Phrases
{
    private const int MostNamed = 8;

    public static string Count(long number, string noun) =>
        FormattableString.Invariant($"{number} {noun}{(number == 1 ? "" : "s")}");

    public static string List(IEnumerable<string> items) => items.ToArray() switch
    {
        [] => "nothing",
        [var only] => only,
        { Length: > MostNamed } all => $"{string.Join(", ", all[..MostNamed])} and {Count(all.Length - MostNamed, "other")}",
        [.. var first, var last] => $"{string.Join(", ", first)} and {last}",
    };
}
