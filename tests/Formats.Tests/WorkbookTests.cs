using System.IO.Compression;

namespace ExamPlatform.Formats.Tests;

public sealed class WorkbookTests
{
    [Fact]
    public void A_workbook_with_typed_cells_reads_as_its_CSV_files_do()
    {
        var file = Books.Of(Given.Tables, book =>
        {
            book.Worksheet("enrolments").Cell("A2").SetValue(7).Style.NumberFormat.Format = "000";
            book.Worksheet("enrolments").Cell("B5").Value = 11310;
            book.Worksheet("exams").Cell("C2").Value = TimeSpan.FromMinutes(90);
            book.Worksheet("rooms").Cell("B2").Value = 1200;
            var slots = book.Worksheet("slots");
            slots.Cell("B2").Value = new DateTime(2027, 1, 14);
            slots.Range("B2:B4").Merge();
            slots.Cell("C3").SetValue(13.0 / 24).Style.NumberFormat.Format = "h:mm AM/PM";
            slots.Row(1).InsertRowsAbove(2);
            slots.Cell("A1").Value = "Slots for January";
            slots.Name = "Exam Slots";
        });

        Given.These([file]).ReadsAs(Given.Tables);
    }

    [Fact]
    public void An_xls_workbook_with_typed_cells_reads_as_its_CSV_files_do() => Given.These([Books.Xls(Given.Tables, book =>
    {
        void Type(string sheet, int row, int column, double value, string format)
        {
            var (cell, style) = (book.GetSheet(sheet).GetRow(row).CreateCell(column), book.CreateCellStyle());
            style.DataFormat = book.CreateDataFormat().GetFormat(format);
            cell.SetCellValue(value);
            cell.CellStyle = style;
        }

        Type("enrolments", 1, 0, 7, "000");
        Type("slots", 1, 1, new DateTime(2027, 1, 14).ToOADate(), "dd/mm/yyyy");
        Type("slots", 2, 2, 13.0 / 24, "h:mm");
        Type("rooms", 1, 1, 1200, "#,##0");
    })]).ReadsAs(Given.Tables);

    [Fact]
    public void An_ods_workbook_gives_the_values_of_its_cells_and_not_how_they_are_shown()
    {
        static string Typed(string type, string value, string shown, string more = "") =>
            $"<table:table-cell office:value-type='{type}' office:{value} {more}><text:p>{shown}</text:p></table:table-cell>";

        static string Sheet(string name, params string[] rows) =>
            $"<table:table table:name='{name}'>"
            + string.Concat(rows.Select(row => $"<table:table-row>{row}</table:table-row>"))
            + "</table:table>";

        static string Texts(params string[] cells) => string.Concat(cells.Select(Books.OdsCell));

        const string Comment = "<table:table-cell><office:annotation><text:p>Check</text:p></office:annotation>"
            + "<text:p>Main<text:s/><text:span>Hall</text:span></text:p></table:table-cell>";
        var book = Books.Ods(
            Sheet("enrolments", Texts("student", "exam"), Typed("float", "value='7'", "007") + Texts("MA1"))
            + Sheet(
                "slots",
                Texts("date", "start"),
                Typed("date", "date-value='2027-03-04'", "03/04/27", "table:number-rows-spanned='2'") + Texts("09:00"),
                "<table:covered-table-cell/>" + Typed("time", "time-value='PT13H30M00S'", "01:30"))
            + Sheet(
                "rooms",
                Texts("room", "capacity", "accessible"),
                Comment + Typed("float", "value='1200'", "1.200") + Typed("boolean", "boolean-value='true'", "SANN"))
            + Sheet("accommodations", Texts("student", "extra-time"), Texts("007") + Typed("percentage", "value='0.25'", "25 %")),
            "data.ods");

        var given = Given.These([book]);

        var problem = given.Problem();
        Assert.Equal(["007: MA1"], given.Enrolled());
        Assert.Equal(["20270304-0900", "20270304-1330"], problem.Slots.Select(slot => slot.Code));
        Assert.Equal(("Main Hall", 1200, true), (problem.Rooms[0].Code, problem.Rooms[0].Capacity, problem.Rooms[0].Accessible));
        Assert.Equal(25, problem.Students[0].Accommodation.ExtraPercent);
    }

    [Fact]
    public void An_optional_table_may_be_xls_or_ods()
    {
        var problem = Given.Tables
            .With(Books.Xls(Given.Nothing.With("Sheet1.csv", "student,extra-time\n007,25%"), name: "accommodations.xls"))
            .With(Books.Ods(Given.Nothing.With("Sheet1.csv", "rule,exams\nsame-slot,MA1;PH1"), "rules.ods"))
            .Problem();

        Assert.Equal((25, 1), (problem.Students[0].Accommodation.ExtraPercent, problem.Rules.Length));
    }

    [Fact]
    public void What_a_student_system_calls_xls_may_be_text_or_a_web_page()
    {
        var others = Given.Tables.Without("enrolments.csv");

        others.With("enrolments.xls", Given.Tables.Text("enrolments.csv").Replace(',', '\t')).ReadsAs(Given.Tables);
        others.With("enrolments.xls", "<html><table>").Says(Severity.Error, "This is a web page");
    }

    [Theory]
    [InlineData(1_000_000, 16_000, 1, "cells in the workbooks"), InlineData(2_000_000_000, 1, 1, "rows in a sheet")]
    [InlineData(1, 2_000_000_000, 1, "columns in a sheet"), InlineData(100_000, 100, 1_000, "characters in the workbooks' cells")]
    public void An_ods_cell_repeated_past_a_limit_is_refused_before_it_takes_memory(
        int rows, int columns, int letters, string limit)
    {
        var given = Given.These([Books.Ods(
            $"<table:table table:name='rooms'><table:table-row table:number-rows-repeated='{rows}'><table:table-cell "
            + $"table:number-columns-repeated='{columns}'><text:p>{new string('x', letters)}</text:p></table:table-cell>"
            + "</table:table-row></table:table>",
            "data.ods")]);
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Contains(limit, given.Error());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 8 << 20);
    }

    [Fact]
    public void The_sheets_of_an_xls_workbook_share_the_limit_on_cells() => Assert.Contains(
        "cells in the workbooks",
        Given.These([Books.Xls(Given.Tables, book =>
        {
            book.GetSheet("rooms").CreateRow(65_535).CreateCell(255).SetCellValue(1);
            book.GetSheet("slots").CreateRow(65_535).CreateCell(255).SetCellValue(1);
        })]).Error());

    [Fact]
    public void An_error_names_the_sheet_and_the_row() => Assert.StartsWith(
        "data.xlsx[rooms] row 3, capacity: 'forty' is not",
        Given.These([Books.Of(Given.Tables.Edit("rooms.csv", "40", "forty"))]).Error());

    [Fact]
    public void One_table_can_be_a_workbook_of_its_own()
    {
        var rooms = Books.Of(Given.Nothing.With("Sheet1.csv", Given.Tables.Text("rooms.csv")), name: "rooms.xlsx");

        Given.Tables.Without("rooms.csv").With(rooms).ReadsAs(Given.Tables);
        Assert.Contains("could each be the rooms", Given.Tables.With(rooms).Error());
    }

    [Fact]
    public void A_file_that_is_no_workbook_is_refused() =>
        Assert.StartsWith("data.xlsx: This is not a workbook", Given.Nothing.With("data.xlsx", "student,exam").Error());

    [Fact]
    public void A_workbook_that_unpacks_to_an_absurd_size_is_refused_without_unpacking_it()
    {
        using var packed = new MemoryStream();
        packed.Write(Books.Of(Given.Tables).Content);
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var part = archive.GetEntry("xl/sharedStrings.xml").Open();
            part.SetLength(40 << 20);
        }

        var given = Given.These([new InputFile("data.xlsx", packed.ToArray())]);
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Contains("once it is unpacked", given.Error());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 8 << 20);
    }

    [Fact]
    public void A_sheet_with_a_cell_in_its_farthest_corner_is_refused() => Assert.Contains(
        "cells in the workbook",
        Given.These([Books.Of(Given.Tables, book => book.Worksheet("rooms").Cell("XFD1048576").Value = 1)]).Error());
}
