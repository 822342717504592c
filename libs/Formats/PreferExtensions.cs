namespace ExamPlatform.Formats;

internal static class PreferExtensions
{
    /// <summary>The items that pass the test, or all of them if none does.</summary>
    public static T[] Prefer<T>(this T[] items, Predicate<T> test) => Array.FindAll(items, test) is [_, ..] kept ? kept : items;
}
