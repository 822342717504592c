using System.Text.Json;

namespace ExamPlatform.Formats.Tests;

/// <summary>The report accounts for every file, sheet and column.</summary>
public sealed class AccountTests
{
    private static readonly Given Unfamiliar = Given.Campus.With(
        "extract.csv",
        "Extract of 4 January\nLN,PIDM,WHO,PROG,OFFERING\n1,A1001,Ann,BSc,MA101\n2,A1001,Ann,BSc,PH101\n3,A1002,Bo,BA,MA101");

    [Fact]
    public void Each_column_is_listed_with_what_it_was_read_as_and_a_few_values()
    {
        var sheets = Given.Sciences.With("enrolments.csv", "Matric No,Course Code,Tutor\nA104233,ALG,Dr Ng\nA104234,BIO,")
            .With("letter.pdf", "").With("notes.txt", "Ask Ann").Read().Report.Sheets;

        Assert.Equal(
            ["Matric No student x######", "Course Code exam ALG|BIO", "Tutor  xx xx"],
            sheets.Single(sheet => sheet.Table == "enrolments").Columns
                .Select(column => $"{column.Heading} {column.ReadAs} {string.Join('|', column.Values)}"));
        Assert.Equal(["notes.txt", "letter.pdf"], sheets.Where(sheet => sheet.Table == "").Select(sheet => sheet.File));
    }

    [Fact]
    public void Only_a_preview_names_a_student()
    {
        var given = Given.Tables.With("enrolments.csv", "student,name,exam,email\nSECRET1,Secret Name,MA1,secret@example.org")
            .With("accommodations.csv", "student,extra-time,notes\nSECRET1,25%,secret")
            .With("list.csv", "SECRET2,Secret Name\nSECRET3,Other Name");

        Assert.DoesNotContain("secret", JsonSerializer.Serialize(given.Read().Report), StringComparison.OrdinalIgnoreCase);
        Assert.Equal(
            ["SECRET1", "Secret Name", "MA1", "secret@example.org"],
            (given with { Options = new() { Preview = true } }).Read().Report.Sheets.Single(sheet => sheet.Table == "enrolments")
                .Preview[0]);
    }

    [Fact]
    public void Unknown_headings_are_listed_and_the_suggested_settings_read_the_file()
    {
        Assert.Contains(
            "no column 'student'. Is it 'PIDM'? It has 'LN', 'PIDM', 'WHO', 'PROG' and 'OFFERING'.",
            Unfamiliar.Says(Severity.Error, "column.enrolments.student"));
        Assert.Equal(["A1001: MA101 PH101", "A1002: MA101"], Unfamiliar.WithSuggestions().Enrolled());
    }

    [Fact]
    public void A_subject_and_number_are_suggested_for_the_exam_and_a_date_never_is() => Assert.Equal(
        ["A1: MA 101 PH 101", "A2: MA 101"],
        Given.Campus.With("extract.csv", "KEY,SEEN,AREA,CAT\nA1,2026-10-12,MA,101\nA1,2026-10-13,PH,101\nA2,2026-10-14,MA,101")
            .WithSuggestions().Enrolled());

    [Fact]
    public void Nothing_is_suggested_for_a_list_of_rooms_that_came_alone() => Assert.All(
        Given.Nothing.With("estate.csv", "SPACE,HOLDS\nR101,120\nR102,40\nR103,40").Read().Report.SuggestedSettings
            .Where(line => line.Name.StartsWith("column", StringComparison.Ordinal)),
        line => Assert.Empty(line.Value));

    [Fact]
    public void A_file_with_no_header_loses_no_row() => Assert.Equal(
        ["A1001: MA101 PH101", "A1002: MA101"],
        Given.Campus.With("enrolments.csv", "A1001,MA101\nA1001,PH101\nA1002,MA101").WithSuggestions().Enrolled());

    [Fact]
    public void With_no_table_known_the_error_lists_what_was_found() => Assert.Contains(
        "Found: data.xlsx[One] (headings 'Wer' and 'Was') and data.xlsx[Two] (headings 'Wo' and 'Wann'). Name its file "
        + "or sheet in the setting table.enrolments.",
        Given.These([Books.Of(Given.Nothing.With("One.csv", "Wer,Was\na,b").With("Two.csv", "Wo,Wann\nc,d"))]).Error());

    [Fact]
    public void Tables_with_no_telling_name_are_known_by_their_headings() =>
        Given.These([Books.Of(Given.These(Given.Tables.Files.Select((file, at) => file with { Name = $"Sheet{at}.csv" })))])
            .ReadsAs(Given.Tables);

    [Fact]
    public void A_timetable_left_in_the_folder_is_not_taken_for_the_rooms() =>
        Assert.Empty(Given.Tables.Without("rooms.csv").With("last.csv", "exam,slot,room,seats\nMA1,1,E1,2").Problem().Rooms);

    [Fact]
    public void A_guess_that_the_values_contradict_gives_way()
    {
        var given = Given.Sciences.With("exams.csv", "exam,Duration\nALG,12 weeks\nBIO,12 weeks\nCHE,6 weeks");

        Assert.StartsWith("exams.csv row 1, Duration: This is not read as 'minutes'", given.Warning());
        Assert.Equal(
            90, Given.Sciences.With("exams.csv", "exam,Duration,Length\nALG,12 weeks,90\nBIO\nCHE").Problem().Exams[0].Minutes);
    }

    [Theory]
    [InlineData("exams.csv", "exam,Kesto\nALG,120\nBIO,90\nCHE,180", "look like lengths")]
    [InlineData("exams.csv", "exam,Fixed date\nALG,14 Jan\nBIO\nCHE", "no effect on the timetable")]
    [InlineData("rooms.csv", "room,capacity,Available\nA,10,yes\nB,10,no", "no effect on the timetable")]
    [InlineData("enrolments.csv", "student,exam,Term\nS1,ALG,Fall\nS1,BIO,Spring\nS2,CHE,Fall", "no effect on the timetable")]
    [InlineData("accommodations.csv", "student,extra-time,Rest breaks\nS1,25%,yes", "no effect on the timetable")]
    public void An_unread_column_that_seems_to_matter_gets_a_warning(string file, string text, string warning) =>
        Assert.Contains(warning, Given.Sciences.With(file, text).Warning());

    [Fact]
    public void Other_unread_columns_get_none() => Assert.Empty(Given.Sciences
        .With(
            "enrolments.csv",
            "No,student,exam,Term,Email,Year\n1,S1,ALG,Fall,a@b,1\n2,S1,ALG,Fall,a@b,1\n3,S1,BIO,Fall,a@b,1\n4,S2,CHE,Fall,c@d,2")
        .Findings(Severity.Warning));

    [Fact]
    public void A_setting_can_keep_a_column_or_a_table_from_being_read()
    {
        var problem = Given.Tables.Set("column.exams.minutes", "none").Set("table.rooms", "none").Problem();

        Assert.Equal((0, 0), (problem.Exams[0].Minutes, problem.Rooms.Length));
    }

    [Fact]
    public void Kept_settings_apply_where_they_fit_and_give_way_to_any_other()
    {
        var options = new ReadOptions
        {
            KeptSettings = Unfamiliar.Read().Report.SuggestedSettings.Append(new("time-zone", "Asia/Tokyo"))
                .ToDictionary(line => line.Name, line => line.Value),
        };
        var renamed = Given.Campus.With("extract 2.csv", Unfamiliar.Text("extract.csv")) with { Options = options };

        Assert.Equal(2, renamed.Problem().Students.Length);
        Assert.Equal("Asia/Tokyo", renamed.Problem().Settings.TimeZone);
        (Given.Tables with { Options = options }).With("settings.csv", "setting,value\ntime-zone,UTC").ReadsAs(Given.Tables);
    }

    [Fact]
    public void A_name_that_cannot_be_printed_is_reported_once_by_its_row() => Assert.StartsWith(
        "enrolments.csv row 3, name: A PDF cannot print",
        (Given.Campus with { Options = new() { CanPrint = Exports.Typeface.CanPrint } })
            .With("enrolments.csv", "student,name,exam\nS1,علی‌رضا 王 Nguyễn श्रद्धा,ALG\nS2,ნინო,ALG\nS2,ნინო,BIO").Warning());
}
