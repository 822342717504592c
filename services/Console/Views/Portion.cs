using System.Globalization;
using ExamPlatform.WebConsole.Serving;

namespace ExamPlatform.WebConsole.Views;

/// <summary>Pages a list that the API gives whole, so that no page is too long for a browser.</summary>
internal static class Portion
{
    public static (T[] Items, string Next) Of<T>(IEnumerable<T> all, Fields sent, int size)
    {
        var start = int.TryParse(sent["after"], NumberStyles.None, CultureInfo.InvariantCulture, out var after) ? after : 0;
        T[] items = [.. all.Skip(start).Take(size + 1)];
        return items.Length > size ? (items[..size], (start + size).ToString(CultureInfo.InvariantCulture)) : (items, "");
    }
}
