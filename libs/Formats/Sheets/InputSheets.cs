namespace ExamPlatform.Formats;

/// <summary>Turns an input's files into sheets, and remembers every file so that the report can account for it.</summary>
internal sealed class InputSheets(ReportBuilder report)
{
    private readonly InputSize size = new();

    public List<InputFile> Files { get; } = [];

    public HashSet<InputFile> Skipped { get; } = [];

    public List<Sheet> Sheets { get; } = [];

    /// <summary>The formats that offices keep an original in, beside the copy that they saved for us.</summary>
    public static bool IsOlderFormat(InputFile file) => file.Is(".xls", ".ods");

    /// <param name="needed">Whether the input is refused if the file cannot be read.</param>
    public void Add(InputFile file, bool needed = true)
    {
        Files.Add(file);
        report.General.Limit(Files.Count, 2 * Limits.Tables, "files in the input once it is unpacked");
        if (file.Is(InputFiles.OfText))
        {
            // Beside X.stu, the rules are in X.rules.csv.
            var last = Path.GetExtension(file.Stem).TrimStart('.');
            Sheets.Add(new CsvSheet(file, report) { TableName = TableNames.Exactly(last) is null ? file.Stem : last });
        }
        else if (file.Is(Workbook.Extensions))
        {
            var sheets = Workbook.Sheets(file, report, size, needed);
            NameAfterFile(sheets, file);
            Sheets.AddRange(sheets);
        }
    }

    /// <summary>Notes a file that is not opened.</summary>
    public void Skip(InputFile file, string why)
    {
        Files.Add(file);
        Skipped.Add(file);
        report.AddSource(file.Name).Warn(why);
    }

    public InputFile[] Unpack(InputFile zip) => Archive.Unpack(zip, report.AddSource(zip.Name), size);

    /// <summary>In rooms.xlsx the sheets are the rooms, whatever they are called, unless one is named as a table.</summary>
    private static void NameAfterFile(IReadOnlyList<Sheet> sheets, InputFile file)
    {
        if (TableNames.Within(file.Stem) is null || sheets.Any(sheet => TableNames.Exactly(sheet.Name) is not null))
        {
            return;
        }

        foreach (var (position, sheet) in sheets.Index())
        {
            if (TableNames.Within(sheet.Name) is null || (position == 0 && TableNames.Exactly(file.Stem) is not null))
            {
                (sheet.TableName, sheet.IsLaterSheet) = (file.Stem, position > 0);
            }
        }
    }
}
