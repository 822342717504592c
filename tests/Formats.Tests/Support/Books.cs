using System.IO.Compression;
using ClosedXML.Excel;

namespace ExamPlatform.Formats.Tests;

/// <summary>Workbooks, made and edited by another library than the one that reads them.</summary>
internal static class Books
{
    public static InputFile Of(Given tables, Action<XLWorkbook> edit = null, string name = "data.xlsx")
    {
        using var book = new XLWorkbook();
        foreach (var file in tables.Files)
        {
            var lines = tables.Text(file.Name).Split('\n').Select(line => line.Split(','));
            book.AddWorksheet(Path.GetFileNameWithoutExtension(file.Name)).Cell(1, 1).InsertData(lines);
        }

        edit?.Invoke(book);
        return Save(book, name);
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
