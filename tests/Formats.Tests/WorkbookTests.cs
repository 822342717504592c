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
