using System.Globalization;
using CsvHelper;

namespace ExamPlatform.Formats.Tests;

/// <summary>A CSV file as rows of cells, header first, for a test to rearrange.</summary>
internal static class Csv
{
    public static string[][] Read(InputFile file)
    {
        using var parser = new CsvParser(new StreamReader(new MemoryStream(file.Content)), CultureInfo.InvariantCulture);
        var rows = new List<string[]>();
        while (parser.Read())
        {
            rows.Add(parser.Record);
        }

        return [.. rows];
    }

    public static InputFile Write(string name, IEnumerable<IEnumerable<string>> rows) =>
        Given.File(
            name,
            string.Join('\n', rows.Select(row => string.Join(',', row.Select(cell => $"\"{cell.Replace("\"", "\"\"")}\"")))));
}
