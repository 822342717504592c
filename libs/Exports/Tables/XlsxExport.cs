using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace ExamPlatform.Exports;

/// <summary>
/// The table on the first sheet, and which revision it is on the last. Text is formatted as text, so that a code keeps its
/// leading zeros and nothing becomes a formula even when its cell is edited.
/// </summary>
internal sealed class XlsxExport(Spreadsheet book)
{
    public const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    // Excel's limits, less the row of headings.
    private const int MostRows = 1_048_575;
    private const int LongestText = 32_767;

    private const int RowsMeasured = 500;

    private readonly StyleId text = book.AddStyle(new() { Format = NumberFormat.Standard(StandardNumberFormat.Text) });
    private readonly StyleId date = book.AddStyle(new() { Format = NumberFormat.Custom("yyyy-mm-dd") });
    private readonly StyleId time = book.AddStyle(new() { Format = NumberFormat.Custom("hh:mm") });
    private readonly StyleId heading =
        book.AddStyle(new() { Font = { Bold = true, Color = Color.White }, Fill = { Color = Color.FromArgb(23, 51, 97) } });

    // The library has only an asynchronous interface, but writing to memory never waits.
    public static byte[] Write(View view) => WriteAsync(view).GetAwaiter().GetResult();

    private static async Task<byte[]> WriteAsync(View view)
    {
        using var file = new MemoryStream();
        await using (var book = await Spreadsheet.CreateNewAsync(file))
        {
            var workbook = new XlsxExport(book);
            await workbook.AddAsync(view is MasterView ? "timetable" : view.Name, view.Table().Labelled(view.Revision));
            await workbook.AddAsync("about", About(view));
            await book.FinishAsync();
        }

        return file.ToArray();
    }

    private static ExportTable About(View view)
    {
        var revision = view.Revision;
        object?[][] facts =
        [
            ["View", view.Heading],
            ["Timetable", revision.Name],
            ["Revision", ExportText.Number(revision.Number)],
            ["Compared with revision", ExportText.Number(view.Since)],
            ["Committed", revision.CommittedAt.ToString("u", CultureInfo.InvariantCulture)],
            ["Time zone", revision.Problem.Settings.TimeZone],
            ["Data", revision.Problem.Generated ? "Generated, not a real timetable" : ""],
        ];
        return new(["about", "value"], facts.Where(fact => fact[1] is not ""));
    }

    private static WorksheetOptions Layout(ExportTable table)
    {
        var options = new WorksheetOptions
        {
            FrozenRows = 1,
            AutoFilter = new($"A1:{SpreadsheetUtility.GetColumnName(table.Columns.Length)}1"),
        };
        var sample = table.Rows.Take(RowsMeasured).ToArray();
        foreach (var (place, column) in table.Columns.Index())
        {
            var longest = sample.Select(row => CsvExport.Text(row[place]).Length).Append(column.Length + 2).Max();
            options.Column(place + 1).Width = Math.Min(longest + 3, 60);
        }

        return options;
    }

    private async Task AddAsync(string name, ExportTable table)
    {
        var (layout, written) = (Layout(table), 0);
        async Task StartAsync(string sheet)
        {
            await book.StartWorksheetAsync(sheet, layout);
            await book.AddRowAsync(Array.ConvertAll(table.Columns, column => new StyledCell(column, heading)));
        }

        await StartAsync(name);
        foreach (var row in table.Rows)
        {
            if (written > 0 && written % MostRows == 0)
            {
                await StartAsync($"{name} {(written / MostRows) + 1}");
            }

            await book.AddRowAsync(Array.ConvertAll(row, Cell));
            written++;
        }
    }

    private StyledCell Cell(object? value) => value switch
    {
        int number => new(number, null),
        DateOnly day => new(day.ToDateTime(TimeOnly.MinValue), date),
        TimeOnly moment => new(moment.ToTimeSpan().TotalDays, time),
        string { Length: > 0 } words => new(words[..Math.Min(words.Length, LongestText)], text),
        _ => new((string?)null, null),
    };
}
