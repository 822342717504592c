using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace ExamPlatform.Formats;

internal sealed class CsvSheet(InputFile file, ReportBuilder report) : Sheet(file, file.Stem, report.About(file.Name))
{
    private const int LongestCell = 1_000_000;

    private static readonly string[] Delimiters = [",", ";", "\t", "|"];

    public override IEnumerable<Row>[] Readings(InputSettings settings, Source reportTo) =>
        TextFile.Decode(File.Content, settings.Encoding, reportTo) is { } text
            ? [.. Delimiters.Select(delimiter => Rows(text, delimiter, reportTo))]
            : [];

    private static IEnumerable<Row> Rows(string text, string delimiter, Source source)
    {
        var unclosed = false;
        using var parser = new CsvParser(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            IgnoreBlankLines = false,
            MaxFieldSize = LongestCell,
            TrimOptions = TrimOptions.Trim,

            // A stray quote, as in 5" disk, does no harm until it swallows the rows below.
            BadDataFound = bad => unclosed |= bad.Field.AsSpan().TrimEnd().ContainsAny('\n', '\r'),
        });
        while (true)
        {
            var cells = Next(parser, out var more);
            if (!more)
            {
                yield break;
            }

            if (cells is null || unclosed)
            {
                yield return new Row(source, parser.Row, [])
                {
                    Damage = "A quote in this row is never closed, or the row is far too long. The rows below it were not read.",
                };
                yield break;
            }

            if (HoldsData(cells))
            {
                yield return new Row(source, parser.Row, cells);
            }
        }
    }

    private static string[]? Next(CsvParser parser, out bool more)
    {
        more = true;
        try
        {
            more = parser.Read();
            return more && parser.Count <= Limits.SheetColumns ? parser.Record : null;
        }
        catch (CsvHelperException)
        {
            return null;
        }
    }
}
