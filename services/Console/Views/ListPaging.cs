using System.Globalization;

namespace ExamPlatform.WebConsole.Views;

/// <summary>Pages a list that the API gives whole, so that no page is too long for a browser.</summary>
internal static class ListPaging
{
    public static (T[] Items, string Next) Slice<T>(IEnumerable<T> all, RequestFields fields, int size)
    {
        var start = int.TryParse(fields["after"], NumberStyles.None, CultureInfo.InvariantCulture, out var after) ? after : 0;
        T[] items = [.. all.Skip(start).Take(size + 1)];
        return items.Length > size ? (items[..size], (start + size).ToString(CultureInfo.InvariantCulture)) : (items, "");
    }
}
