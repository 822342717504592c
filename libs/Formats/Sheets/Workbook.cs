namespace ExamPlatform.Formats;

/// <summary>
/// Reads any workbook into sheets. Its bytes say what it is, since student systems call all sorts of files .xls.
/// </summary>
internal static class Workbook
{
    public static readonly string[] Extensions = [".xlsx", ".xlsm", ".xls", ".ods"];

    /// <summary>How a compound file begins, which is what Excel 97 to 2003 saves.</summary>
    private static ReadOnlySpan<byte> CompoundFile => [0xD0, 0xCF, 0x11, 0xE0];

    /// <param name="needed">Whether the input is refused if this cannot be read.</param>
    public static IReadOnlyList<Sheet> Sheets(InputFile file, ReportBuilder report, InputSize size, bool needed = true)
    {
        var source = report.AddSource(file.Name);
        if (file.Is(".xls") && !Archive.IsZip(file) && !file.Content.AsSpan().StartsWith(CompoundFile))
        {
            return file.Content.AsSpan().TrimStart("\uFEFF \t\r\n"u8).StartsWith((byte)'<')
                ? Unreadable("This is a web page or XML under the name of a workbook. Open it, and save it as .xlsx.")
                : [new CsvSheet(file, report)];
        }

        try
        {
            using var archive = Archive.IsZip(file) ? Archive.Open(file, source, size) : null;
            return archive?.GetEntry(OdsWorkbook.Content) is { } content
                ? new OdsWorkbook(file, report, size).Sheets(content)
                : ExcelWorkbook.Sheets(file, report, size);
        }
        catch (Exception damage) when (damage is not (LimitExceededException or OutOfMemoryException))
        {
            // A damaged archive or part surfaces from the libraries as almost any type of exception.
            return Unreadable("This is not a workbook that can be read: it is damaged or has a password. Save it again.");
        }

        Sheet[] Unreadable(string why)
        {
            source.Add(needed ? Severity.Error : Severity.Warning, why);
            return [];
        }
    }
}
