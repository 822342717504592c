using CsvHelper;
using CsvHelper.Configuration;

namespace ExamPlatform.Formats;

/// <summary>Writes a table as UTF-8 that both a spreadsheet and our readers take as it was meant.</summary>
internal static class CsvFile
{
    public static InputFile Of(string name, string headings, IEnumerable<object?[]> rows)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" });
        foreach (var row in rows.Prepend([.. headings.Split(',')]))
        {
            Array.ForEach(row, value => csv.WriteField(Show(value)));
            csv.NextRecord();
        }

        csv.Flush();
        var content = text.ToString();

        // Excel needs the mark to show accents; a plain file goes without, since the mark trips up simple scripts.
        return new InputFile(name, Encoding.UTF8.GetBytes(Ascii.IsValid(content) ? content : "\uFEFF" + content));
    }

    private static string Show(object? value) => value switch
    {
        string text => Clean.Guard(text),
        bool yes => yes ? "yes" : "no",
        DateOnly date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        TimeOnly time => time.ToString("HH:mm", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
