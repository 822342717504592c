namespace ExamPlatform.Formats;

internal static class Enumerators
{
    /// <summary>Lets a reader look at the first rows of a file and then go on, without starting again.</summary>
    public static IEnumerable<T> Next<T>(this IEnumerator<T> items, int most)
    {
        for (var taken = 0; taken < most && items.MoveNext(); taken++)
        {
            yield return items.Current;
        }
    }
}
