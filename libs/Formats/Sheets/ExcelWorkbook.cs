using ExcelDataReader;

namespace ExamPlatform.Formats;

/// <summary>Reads an xlsx or xls workbook.</summary>
internal static class ExcelWorkbook
{
    // The library asks for a Windows code page even when it reads xlsx.
    static ExcelWorkbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<Sheet> Sheets(InputFile file, ReportBuilder report, InputSize size)
    {
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(file.Content, writable: false));
        report.AddSource(file.Name).Limit(reader.ResultsCount, Limits.Tables, "sheets");
        var sheets = new List<Sheet>();
        do
        {
            var hidden = reader.VisibleState is "hidden" or "veryhidden";
            sheets.Add(Fill(new Worksheet(file, Clean.Text(reader.Name ?? ""), report, size) { Hidden = hidden }, reader));
        }
        while (reader.NextResult());
        return sheets;
    }

    private static Worksheet Fill(Worksheet sheet, IExcelDataReader reader)
    {
        sheet.Reserve(reader.RowCount, reader.FieldCount);
        var row = new string[reader.FieldCount];
        while (reader.Read())
        {
            for (var column = 0; column < row.Length; column++)
            {
                row[column] = Show(reader, column);
            }

            sheet.Add(row);
        }

        foreach (var range in reader.MergeCells ?? [])
        {
            sheet.FillDown(range.FromColumn, range.FromRow, range.ToRow);
        }

        return sheet;
    }

    private static string Show(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => "",
        string text => text,
        bool yes => CellText.Of(yes),
        TimeSpan length => CellText.Of(length),
        DateTime date => CellText.Of(date),
        double number => Show(number, reader.GetNumberFormatString(column) ?? ""),
        int number => Show(number, reader.GetNumberFormatString(column) ?? ""),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Show(double number, string format)
    {
        // A format such as 00000 is how a spreadsheet keeps the leading zeros of a code.
        if (format.Length is > 1 and < 20 && !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number))
        {
            return number.ToString(format, CultureInfo.InvariantCulture);
        }

        return format.EndsWith('%') ? CellText.Percent(number) : CellText.Of(number);
    }
}
