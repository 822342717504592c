using System.IO.Compression;
using System.Security;
using System.Text;
using ClosedXML.Excel;
using NPOI.HSSF.UserModel;

namespace ExamPlatform.Formats.Tests;

/// <summary>Workbooks, made and edited by another library than the one that reads them.</summary>
internal static class Books
{
    public static InputFile Of(Given tables, Action<XLWorkbook> edit = null, string name = "data.xlsx")
    {
        using var book = new XLWorkbook();
        foreach (var file in tables.Files)
        {
            var lines = Csv.Read(file);
            book.AddWorksheet(Path.GetFileNameWithoutExtension(file.Name)).Cell(1, 1).InsertData(lines);
        }

        edit?.Invoke(book);
        return Save(book, name);
    }

    public static InputFile Xls(Given tables, Action<HSSFWorkbook> edit = null, string name = "data.xls")
    {
        using var book = new HSSFWorkbook();
        foreach (var file in tables.Files)
        {
            var sheet = book.CreateSheet(file.Stem);
            foreach (var (number, cells) in Csv.Read(file).Index())
            {
                var row = sheet.CreateRow(number);
                foreach (var (column, text) in cells.Index())
                {
                    row.CreateCell(column).SetCellValue(text);
                }
            }
        }

        edit?.Invoke(book);
        using var saved = new MemoryStream();
        book.Write(saved);
        return new InputFile(name, saved.ToArray());
    }

    /// <summary>Each sheet is padded to its last row and column, as LibreOffice does it.</summary>
    public static InputFile Ods(Given tables, string name = "data.ods") => Ods(
        string.Concat(tables.Files.Select(file =>
            $"<table:table table:name='{file.Stem}'>"
            + string.Concat(Csv.Read(file).Select(cells =>
                $"<table:table-row>{string.Concat(cells.Select(OdsCell))}"
                + "<table:table-cell table:number-columns-repeated='16000'/></table:table-row>"))
            + "<table:table-row table:number-rows-repeated='1048000'><table:table-cell table:number-columns-repeated='16384'/>"
            + "</table:table-row></table:table>")),
        name);

    public static InputFile Ods(string sheets, string name)
    {
        const string Spaces = "urn:oasis:names:tc:opendocument:xmlns";
        var content = $"<office:document-content xmlns:office='{Spaces}:office:1.0' xmlns:table='{Spaces}:table:1.0' "
            + $"xmlns:text='{Spaces}:text:1.0'><office:body><office:spreadsheet>{sheets}</office:spreadsheet></office:body>"
            + "</office:document-content>";
        return Zip(
            [Given.File("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), Given.File("content.xml", content)], name);
    }

    public static string OdsCell(string text) =>
        $"<table:table-cell office:value-type='string'><text:p>{SecurityElement.Escape(text)}</text:p></table:table-cell>";

    public static InputFile Zip(
        IEnumerable<InputFile> files,
        string name = "all.zip",
        Encoding names = null,
        CompressionLevel level = CompressionLevel.Optimal)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create, leaveOpen: false, names))
        {
            foreach (var file in files)
            {
                var entry = archive.CreateEntry(file.Name, level);
                entry.LastWriteTime = new DateTime(2027, 1, 1);
                using var stream = entry.Open();
                stream.Write(file.Content);
            }
        }

        return new InputFile(name, packed.ToArray());
    }

    public static InputFile Edit(InputFile file, Action<IXLWorksheet> edit)
    {
        using var book = new XLWorkbook(new MemoryStream(file.Content));
        edit(book.Worksheet(1));
        return Save(book, file.Name);
    }

    /// <summary>Drops the times and random names of a saved workbook, so that seeded damage is the same on every run.</summary>
    public static InputFile WithFixedBytes(InputFile file)
    {
        using var saved = new ZipArchive(new MemoryStream(file.Content));
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var part in saved.Entries.Where(part => part.FullName.StartsWith("xl/", StringComparison.Ordinal)))
            {
                var entry = archive.CreateEntry(part.FullName);
                entry.LastWriteTime = new DateTime(2027, 1, 1);
                using var from = part.Open();
                using var to = entry.Open();
                from.CopyTo(to);
            }
        }

        return file with { Content = packed.ToArray() };
    }

    private static InputFile Save(XLWorkbook book, string name)
    {
        using var saved = new MemoryStream();
        book.SaveAs(saved);
        return new InputFile(name, saved.ToArray());
    }
}
