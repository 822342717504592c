using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using ExcelDataReader;
using Ical.Net.CalendarComponents;
using UglyToad.PdfPig.Content;
using Pig = UglyToad.PdfPig;

namespace ExamPlatform.Exports.Tests;

/// <summary>Reads exports with other people's libraries.</summary>
internal static class ReadBack
{
    static ReadBack() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>The rows of a csv, xlsx or json file, headings first, with a bar between cells.</summary>
    public static string[] Lines(this ExportedFile file) => [.. file.Cells().Select(row => string.Join('|', row))];

    public static string[] Column(this ExportedFile file, string name)
    {
        var rows = file.Cells();
        return [.. rows.Skip(1).Select(row => row[Array.IndexOf(rows[0], name)])];
    }

    public static XLWorkbook Workbook(this ExportedFile file) => new(new MemoryStream(file.Content));

    public static Page[] Pages(this ExportedFile file)
    {
        using var document = Pig.PdfDocument.Open(file.Content, Pig.ParsingOptions.LenientParsingOff);
        return [.. document.GetPages()];
    }

    public static CalendarEvent[] Events(this ExportedFile file) =>
        [.. Ical.Net.Calendar.Load(Encoding.UTF8.GetString(file.Content)).Events];

    public static ExportedFile[] Unzipped(this ExportedFile file)
    {
        using var zip = new ZipArchive(new MemoryStream(file.Content));
        return [.. zip.Entries.Select(entry =>
        {
            using var content = new MemoryStream();
            entry.Open().CopyTo(content);
            return new ExportedFile(entry.FullName, "", content.ToArray());
        })];
    }

    /// <summary>All that a person could read in the file, whatever its format.</summary>
    public static string Text(this ExportedFile file) => string.Join('\n', Path.GetExtension(file.Name) switch
    {
        ".pdf" => file.Pages().Select(page => page.Text),
        ".ics" => file.Events().Select(entry => $"{entry.Summary} {entry.Location} {entry.Description} {entry.End}"),
        ".zip" => file.Unzipped().Select(entry => $"{entry.Name} {entry.Text()}"),
        _ => file.Lines(),
    });

    private static string[][] Cells(this ExportedFile file) => Path.GetExtension(file.Name) switch
    {
        ".csv" => CsvCells(file),
        ".xlsx" => WorkbookCells(file),
        _ => JsonCells(file),
    };

    private static string[][] CsvCells(ExportedFile file)
    {
        using var reader =
            ExcelReaderFactory.CreateCsvReader(new MemoryStream(file.Content), new() { AutodetectSeparators = [','] });
        var rows = new List<string[]>();
        while (reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetString)]);
        }

        return [.. rows];
    }

    private static string[][] WorkbookCells(ExportedFile file)
    {
        using var book = file.Workbook();
        var rows = book.Worksheet(1).RangeUsed().Rows();
        return [.. rows.Select(
            row => row.Cells().Select(cell => cell.GetFormattedString(CultureInfo.InvariantCulture)).ToArray())];
    }

    private static string[][] JsonCells(ExportedFile file)
    {
        var rows = JsonNode.Parse(file.Content)["rows"].AsArray().Select(row => row.AsObject()).ToArray();
        string[] headings = [.. rows.FirstOrDefault()?.Select(cell => cell.Key) ?? []];
        return [headings, .. rows.Select(row => row.Select(cell => cell.Value?.ToString() ?? "").ToArray())];
    }
}
