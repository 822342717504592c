using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace ExamPlatform.Formats;

/// <summary>Reads an xlsx workbook into sheets of text, as the cells would be typed.</summary>
internal sealed class Workbook(InputFile file, ReportBuilder report)
{
    private const int SheetRows = 1 << 20;

    private readonly Source source = report.About(file.Name);
    private long cells;

    // The library asks for a Windows code page even when it reads xlsx.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public IReadOnlyList<Sheet> Sheets()
    {
        try
        {
            RefuseAbsurdSize();
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(file.Content, writable: false));
            source.Limit(reader.ResultsCount, Limits.Tables, "sheets");
            var sheets = new List<Sheet>();
            do
            {
                var name = Clean.Text(reader.Name ?? "");
                sheets.Add(new Worksheet(name, report.About($"{file.Name}[{name}]"), Rows(reader)));
            }
            while (reader.NextResult());
            return sheets;
        }
        catch (Exception damage) when (damage is not PastLimitException)
        {
            // A damaged archive or part surfaces from the library as almost any type of exception.
            source.Error("This is not a workbook that can be read: it is damaged, has a password or is not xlsx. Save it again.");
            return [];
        }
    }

    /// <summary>The sizes that the archive declares can be trusted, because unpacking stops at them.</summary>
    private void RefuseAbsurdSize()
    {
        using var archive = new ZipArchive(new MemoryStream(file.Content, writable: false));
        var unpacked = archive.Entries.Sum(entry => Math.Clamp(entry.Length, 0, int.MaxValue));
        var plausible = (int)Math.Clamp(file.Content.Length * 100L, 16 << 20, Limits.UnpackedBytes);
        source.Limit(unpacked, plausible, "bytes in this workbook once it is unpacked");
    }

    private List<string[]> Rows(IExcelDataReader reader)
    {
        source.Limit(reader.FieldCount, Limits.SheetColumns, "columns in a sheet");
        source.Limit(reader.RowCount, SheetRows, "rows in a sheet");
        source.Limit(cells += (long)reader.RowCount * Math.Max(1, reader.FieldCount), Limits.Cells, "cells in the workbook");
        var rows = new List<string[]>();
        while (reader.Read())
        {
            source.Limit(rows.Count + 1, SheetRows, "rows in a sheet");
            var row = new string[reader.FieldCount];
            for (var column = 0; column < row.Length; column++)
            {
                row[column] = Show(reader, column);
            }

            rows.Add(row);
        }

        // A cell merged down a column, such as one date beside its three slots, belongs to each of its rows.
        foreach (var range in (reader.MergeCells ?? []).Where(range => range.FromColumn < reader.FieldCount))
        {
            for (var row = range.FromRow + 1; row <= range.ToRow && row < rows.Count; row++)
            {
                source.Limit(++cells, Limits.Cells, "cells in the workbook");
                if (Array.Exists(rows[row], cell => cell.Length > 0))
                {
                    rows[row][range.FromColumn] = rows[range.FromRow][range.FromColumn];
                }
            }
        }

        return rows;
    }

    private static string Show(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => "",
        string text => text,
        bool yes => yes ? "yes" : "no",
        TimeSpan length => Show(length),
        DateTime { Year: <= 1904 } time => Show(time.TimeOfDay),
        DateTime date => date.AddSeconds(0.5).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture).Replace(" 00:00", ""),
        double number => Show(number, reader.GetNumberFormatString(column) ?? ""),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Show(TimeSpan time)
    {
        var minutes = (long)Math.Round(time.TotalMinutes);
        return FormattableString.Invariant($"{minutes / 60:00}:{minutes % 60:00}");
    }

    /// <summary>A format such as 00000 is how a spreadsheet keeps the leading zeros of a code.</summary>
    private static string Show(double number, string format) =>
        format.EndsWith('%') ? (number * 100).ToString("G12", CultureInfo.InvariantCulture) + "%"
        : number.ToString(
            format.Length is > 1 and < 20 && !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number) ? format : "G15",
            CultureInfo.InvariantCulture);

    private sealed class Worksheet(string name, Source source, List<string[]> rows) : Sheet(name, source)
    {
        public override IEnumerable<Row>[] Readings(InputSettings settings) =>
            [rows.Index().Where(row => HoldsData(row.Item)).Select(row => new Row(Source, row.Index + 1, row.Item))];
    }
}
