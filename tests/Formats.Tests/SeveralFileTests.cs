using System.IO.Compression;
using System.Text;

namespace ExamPlatform.Formats.Tests;

public sealed class SeveralFileTests
{
    private const string Arts = "student,exam\nS1,ALG\nS2,ALG\nS1,CHE\nS3,CHE";
    private const string Science = "Course Code,Student ID\nBIO,S1\nBIO,S2";

    private static readonly Given NoEnrolments = Given.Sciences.Without("enrolments.csv");

    [Theory]
    [InlineData("enrolments-arts.csv", "enrolments-science.csv"), InlineData("enrolments.csv", "enrolments late.csv")]
    [InlineData("Anmeldungen-IF.csv", "Anmeldungen-WI.csv"), InlineData("arts.csv", "science.csv")]
    public void A_table_may_be_in_several_files(string first, string second)
    {
        var given = NoEnrolments.With(first, Arts).With(second, Science);

        given.ReadsAs(Given.Sciences);
        given.WithSuggestions().ReadsAs(Given.Sciences);
        Assert.Equal((4, 2), (given.Rows(first).Accepted, given.Rows(second).Accepted));
    }

    [Fact]
    public void A_table_may_be_in_several_sheets_beside_notes()
    {
        var sheets = Given.Nothing.With("Arts.csv", Arts).With("Notes.csv", "Checked on Friday").With("Science.csv", Science);
        var given = NoEnrolments.With(Books.Of(sheets, name: "enrolments.xlsx"));

        given.ReadsAs(Given.Sciences);
        given.Set("table.enrolments", "enrolments.xlsx").ReadsAs(Given.Sciences);
        given.Says(Severity.Warning, "enrolments.xlsx[Notes]: This was not read.");
    }

    [Fact]
    public void A_setting_takes_a_pattern_and_headings_that_differ_between_the_files() => NoEnrolments
        .With("part 1.csv", Arts.Replace("student,", "PIDM,")).With("part 2.csv", Science)
        .Set("table.enrolments", "part *").Set("column.enrolments.student", "PIDM")
        .ReadsAs(Given.Sciences);

    [Fact]
    public void Rooms_and_accommodations_may_be_in_parts_too()
    {
        var problem = Given.Sciences.With("rooms annex.csv", "room,capacity,group\nA1,10,")
            .With("accommodations-arts.csv", "student,extra-time\nS1,25%")
            .With("accommodations-law.csv", "student,extra-time\nS2,10%")
            .Problem();

        Assert.Equal(4, problem.Rooms.Length);
        Assert.Equal([25, 10, null], problem.Students.Select(student => student.Accommodation?.ExtraPercent));
    }

    [Theory]
    [InlineData("enrolments old.csv", "student,exam\nS9,ALG"), InlineData("enrolments 2025.csv", "student,exam\nS9,ALG")]
    [InlineData("enrolments (1).csv", "student,exam\nS9,ALG"), InlineData("withdrawals.csv", "student,exam\nS9,ALG")]
    [InlineData("enrolments monday.csv", "student,exam\nS1,ALG\nS1,BIO\nS1,CHE\nS2,ALG\nS9,ALG")]
    [InlineData("Anmeldungen.csv", "student,exam\nS9,ALG"), InlineData("exam results.csv", "exam,mean\nART,60")]
    [InlineData("staff phone list.csv", "staff,phone\nT1,123"), InlineData("rules strict.csv", "rule,exams\nsame-slot,ALG;BIO")]
    [InlineData("rooms west.csv", "room,capacity,group\nW1,10,"), InlineData("enrolments_spring.csv", "student,exam\nS9,ART")]
    public void What_may_be_an_old_version_or_another_thing_is_left_unread_with_a_warning(string name, string text)
    {
        var given = Given.Sciences.With(name, text);

        given.ReadsAs(Given.Sciences);
        Assert.StartsWith($"{name}: This was not read.", given.Warning());
    }

    [Fact]
    public void Two_versions_of_a_table_are_refused_with_the_setting_that_chooses() => Assert.Contains(
        "could each be the enrolments. Name the right one in the setting table.enrolments",
        NoEnrolments.With("enrolments monday.csv", Arts).With("enrolments friday.csv", Arts + "\nS4,ALG").Error());

    [Fact]
    public void Two_years_are_not_one_table() => Assert.Contains(
        "could each be the enrolments",
        NoEnrolments.With("enrolments 2025.csv", Arts).With("enrolments 2026.csv", Science).Error());

    [Fact]
    public void One_exam_written_in_two_ways_is_one_and_lost_zeros_are_pointed_out()
    {
        var given = Given.Campus.With("enrolments-a.csv", "student,Subject,Number\n0012,MA,101")
            .With("enrolments-b.csv", "student,exam\n12,MA101");

        Assert.Equal(["MA 101"], given.ExamCodes());
        Assert.Contains("differ only in leading zeros", given.Warning());
    }

    [Fact]
    public void An_error_names_the_part_that_it_is_in() => Assert.StartsWith(
        "exams-b.csv row 2, exam: exams-a.csv row 2 has the exam 'ALG' with other details.",
        Given.Sciences.Without("exams.csv").With("exams-a.csv", "exam,minutes\nALG,60\nBIO,60")
            .With("exams-b.csv", "exam,minutes\nALG,90\nCHE,60").Error());

    [Fact]
    public void A_zip_is_read_with_its_folders_workbooks_and_settings()
    {
        InputFile[] files =
        [
            .. NoEnrolments.Files.Select(file => file with { Name = $"season/{file.Name}" }),
            Books.Of(Given.Nothing.With("Tabelle1.csv", Arts.Replace("exam", "AnCode")), name: "season/arts/list.xlsx"),
            Given.File("season/science/list.csv", Science),
            Given.File("season/settings.csv", "setting,value\ntable.enrolments,list\ncolumn.enrolments.exam,AnCode"),
            Given.File("__MACOSX/season/._rooms.csv", "\0"), Given.File("season/letter.pdf", "%PDF"),
        ];

        var given = Given.These([Books.Zip(files)]);

        given.ReadsAs(Given.Sciences);
        Assert.Equal(
            ["all.zip/season/letter.pdf"],
            given.Read().Report.Sheets.Where(sheet => sheet.Table == "").Select(sheet => sheet.File));
    }

    [Fact]
    public void A_zip_made_on_Windows_keeps_its_umlauts() => Given.Tables.Without("rooms.csv")
        .With(Books.Zip(
            [Given.File("Räume.csv", Given.Tables.Text("rooms.csv"))],
            "rooms.zip",
            CodePagesEncodingProvider.Instance.GetEncoding(850)))
        .ReadsAs(Given.Tables);

    [Fact]
    public void A_research_instance_may_be_zipped() =>
        (Given.Toronto with { Files = [Books.Zip(Given.Toronto.Files)] }).ReadsAs(Given.Toronto);

    [Fact]
    public void A_backup_or_an_original_beside_the_tables_changes_nothing()
    {
        var old = Given.Tables.Edit("rooms.csv", "1200", "7").With("rules.csv", "rule,exams\nsame-slot,MA1;PH1");
        InputFile[] others =
        [
            Books.Zip(old.Files, "backup.zip"), Books.Xls(old.Without("rules.csv")), Books.Ods(old, "rooms.ods"),
            Given.File("minutes.ods", "damaged"),
        ];

        Assert.All(others, other =>
        {
            Given.Tables.With(other).ReadsAs(Given.Tables);
            Assert.Contains(
                Given.Tables.With(other).Findings(Severity.Warning),
                warning => warning.StartsWith(other.Name, StringComparison.Ordinal));
        });
    }

    [Fact]
    public void A_zip_whose_bytes_have_changed_is_refused()
    {
        var zip = Books.Zip(Given.Tables.Files, level: CompressionLevel.NoCompression);
        zip.Content[zip.Content.AsSpan().IndexOf("Hall,1200"u8) + 5] = (byte)'9';

        Assert.StartsWith("all.zip: This is not a zip archive that can be read", Given.These([zip]).Error());
    }

    [Theory]
    [InlineData(1, 40 << 20, "once it is unpacked"), InlineData(Limits.Tables + 1, 1, "200 files in this archive")]
    public void A_zip_past_a_limit_is_refused_without_unpacking_it(int files, int bytes, string limit)
    {
        var given =
            Given.These([Books.Zip(Enumerable.Range(0, files).Select(file => new InputFile($"{file}.csv", new byte[bytes])))]);
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Contains(limit, given.Error());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 8 << 20);
    }
}
