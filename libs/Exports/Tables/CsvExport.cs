using System.Buffers;

namespace ExamPlatform.Exports;

/// <summary>RFC 4180, in UTF-8 with a byte order mark, without which Excel misreads accented names.</summary>
internal static class CsvExport
{
    // Semicolons and tabs are quoted too, as they are the separator that some spreadsheets expect.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    public static byte[] Write(View view)
    {
        var table = view.Table().Labelled(view.Revision);
        using var file = new MemoryStream();
        using (var writer = new StreamWriter(file, Encoding.UTF8, leaveOpen: true))
        {
            foreach (var row in table.Rows.Prepend([.. table.Columns]))
            {
                writer.Write(string.Join(',', row.Select(Field)));
                writer.Write("\r\n");
            }
        }

        return file.ToArray();
    }

    /// <summary>A cell as the text formats write it.</summary>
    public static string Text(object? cell) => cell switch
    {
        DateOnly date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        TimeOnly time => When.Time(time),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Field(object? cell)
    {
        var text = Text(cell);
        if (cell is string && text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..])
        {
            text = $"'{text}";
        }

        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
