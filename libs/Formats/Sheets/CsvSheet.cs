using CsvHelper;
using CsvHelper.Configuration;

namespace ExamPlatform.Formats;

internal sealed class CsvSheet(InputFile file, ReportBuilder report) : Sheet(file, file.Stem, report.AddSource(file.Name))
{
    private const int LongestCell = 1_000_000;

    private static readonly char[] Delimiters = [',', ';', '\t', '|'];

    public override IEnumerable<Row>[] Readings(InputSettings settings, Source reportTo)
    {
        if (TextFile.Decode(File.Content, settings.Encoding, reportTo) is not { } text)
        {
            return [];
        }

        Func<string, char, Source, IEnumerable<Row>> rows = text.Contains('"') ? Parse : Split;
        return Array.ConvertAll(Delimiters, delimiter => rows(text, delimiter, reportTo));
    }

    /// <summary>A file with no quotes, as most large exports are, needs no parser, and is read faster without one.</summary>
    private static IEnumerable<Row> Split(string text, char delimiter, Source source)
    {
        using var reader = new StringReader(text);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            var cells = line.Split(delimiter, Limits.SheetColumns + 1);
            if (cells.Length > Limits.SheetColumns || (line.Length > LongestCell && cells.Any(cell => cell.Length > LongestCell)))
            {
                yield return Damaged(source, number);
                yield break;
            }

            // Every cell is trimmed when it is read, but the first decides here whether the row is a comment.
            cells[0] = cells[0].Trim(' ');
            if (HoldsData(cells))
            {
                yield return new Row(source, number, cells);
            }
        }
    }

    private static Row Damaged(Source source, int number) => new(source, number, [])
    {
        ParseError = "A quote in this row is never closed, or the row is far too long. The rows below it were not read.",
    };

    private static IEnumerable<Row> Parse(string text, char delimiter, Source source)
    {
        var unclosed = false;
        using var parser = new CsvParser(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            IgnoreBlankLines = false,
            MaxFieldSize = LongestCell,
            TrimOptions = TrimOptions.Trim,

            // A stray quote, as in 5" disk, does no harm until it swallows the rows below.
            BadDataFound = bad => unclosed |= bad.Field.AsSpan().TrimEnd().ContainsAny('\n', '\r'),
        });
        while (TryRead(parser, out var cells))
        {
            if (cells is null || unclosed)
            {
                yield return Damaged(source, parser.Row);
                yield break;
            }

            if (HoldsData(cells))
            {
                yield return new Row(source, parser.Row, cells);
            }
        }
    }

    /// <summary>False at the end of the file. The cells are null for a row that cannot be parsed.</summary>
    private static bool TryRead(CsvParser parser, out string[]? cells)
    {
        try
        {
            var more = parser.Read();
            cells = more && parser.Count <= Limits.SheetColumns ? parser.Record : null;
            return more;
        }
        catch (CsvHelperException)
        {
            cells = null;
            return true;
        }
    }
}
