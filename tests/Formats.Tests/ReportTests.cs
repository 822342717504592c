namespace ExamPlatform.Formats.Tests;

public sealed class ReportTests
{
    [Fact]
    public void Clean_tables_have_no_findings_and_no_seat_limit()
    {
        Assert.Empty(Given.Tables.Set("time-zone", "UTC").Read().Report.Findings);
        Assert.Equal(new Settings(), Given.Tables.Problem().Settings);
    }

    [Fact]
    public void Every_problem_is_reported_in_one_pass_and_none_twice()
    {
        var given = Given.Tables
            .Edit("exams.csv", "Sets,120", "Sets,long")
            .Edit("rooms.csv", "E1,40", "E1,")
            .Edit("slots.csv", "13:00", "25:00")
            .Edit("enrolments.csv", "7,PH1", "7,PH11\n8,PH11")
            .With("rules.csv", "rule,exams,when,rooms\npin,MA2,2,E1\nsame-slott,MA1;MA2")
            .With("settings.csv", "setting,value\nseat-limt,100");

        Assert.Equal(
            [("enrolments.csv", 4), ("exams.csv", 3), ("rooms.csv", 3), ("rules.csv", 3), ("settings.csv", 2), ("slots.csv", 3)],
            given.Read().Report.Findings.Where(found => found.Severity == Severity.Error)
                .Select(found => (found.File, found.Row))
                .Order());
    }

    [Fact]
    public void Every_row_is_accounted_for()
    {
        var given = Given.Tables.Edit("enrolments.csv", "7,PH1", "7,PH1\n7,PH1\n\n7,PE1\n7,XX\n8,XX\n,MA1")
            .Set("leave-out", "PE*");

        Assert.Equal(
            new RowCount("enrolments.csv", Read: 10, Accepted: 5, Repeated: 1, LeftOut: 1, Refused: 3),
            given.Rows("enrolments.csv"));
    }

    [Theory]
    [InlineData("exams.csv", ",90,", ",1.5,", "exams.csv row 2, minutes: '1.5' could be hours or minutes.")]
    [InlineData("exams.csv", "Sets", "Sets, logic", "exams.csv row 3: The row has more cells than the header.")]
    [InlineData("exams.csv", "PH1,", "MA1,Other,,\nPH1,", "exams.csv row 4, exam: Row 2 has the exam 'MA1' with other details.")]
    [InlineData("rooms.csv", "1200", "1.200", "rooms.csv row 2, capacity: '1.200' could be a fraction or thousands.")]
    [InlineData("rooms.csv", "E1", "\"E1", "rooms.csv row 3: A quote in this row is never closed")]
    [InlineData(
        "rooms.csv",
        "capacity",
        "capcity",
        "rooms.csv row 1: The header has no column 'capacity' or 'exam-capacity'. Is it 'capcity'?")]
    [InlineData("rooms.csv", "group", "Capacity", "rooms.csv row 1, capacity: Two columns have this heading.")]
    [InlineData(
        "slots.csv",
        "2027-01-18",
        "Tue 18 Jan 2027",
        "slots.csv row 7, date: 'Tue 18 Jan 2027' is not a date, or not on that weekday.")]
    [InlineData("slots.csv", "2027-01-18", "2072-01-18", "slots.csv row 7: This is 1000 days or more after the first slot.")]
    [InlineData("slots.csv", "6,", "5,", "slots.csv row 7, slot: Row 6 has another slot called '5'.")]
    [InlineData(
        "enrolments.csv", "A12,MA1", "2.02711E+11,MA1", "enrolments.csv row 6, student: A spreadsheet has rounded this code")]
    [InlineData("enrolments.csv", "A12,MA1", "#N/A,MA1", "enrolments.csv row 6, student: The cell holds the spreadsheet error")]
    [InlineData("enrolments.csv", "PH1", "HP1", "enrolments.csv row 4, exam: There is no exam 'HP1'. Did you mean 'PH1'?")]
    [InlineData("enrolments.csv", "PH1", "P\0\0H1", "enrolments.csv: This is not a text file.")]
    public void What_is_wrong_or_ambiguous_is_named_with_its_cell(string file, string from, string to, string error) =>
        Assert.StartsWith(error, Given.Tables.Edit(file, from, to).Error());

    [Fact]
    public void A_missing_or_misspelt_table_is_an_error()
    {
        Assert.StartsWith("The table enrolments is missing", Given.Tables.Without("enrolments.csv").Error());
        Assert.EndsWith("Did you mean 'accommodations'?", Given.Tables.With("accomodations.csv", "student").Error());
        Assert.Contains("No file was given.", Given.Nothing.Error());
    }

    [Fact]
    public void What_is_not_read_gets_a_warning()
    {
        Assert.StartsWith("old rules.csv: This was not read.", Given.Tables.With("old rules.csv", "rule\nnonsense").Warning());
        Assert.Contains("If it is 'group'", Given.Tables.Edit("rooms.csv", "group", "gruop").Warning());
        Assert.Contains("above the header", Given.Tables.Edit("enrolments.csv", "student,exam", "9,MA1\nstudent,exam").Warning());
    }

    [Fact]
    public void No_finding_quotes_a_student()
    {
        var given = Given.Tables.With("accommodations.csv", "student,extra-time\nSECRET1,25%\nSECRET2,soon");
        var headless = given.With("enrolments.csv", "SECRET3,MA1\nSECRET4,MA2");

        Finding[] findings = [.. given.Read().Report.Findings, .. headless.Read().Report.Findings];
        Assert.True(findings.Length >= 3);
        Assert.All(findings, finding => Assert.DoesNotContain("SECRET", finding.ToString()));
    }

    [Fact]
    public void Findings_are_bounded_and_the_rest_are_counted()
    {
        var errors = Given.Tables.With("enrolments.csv", "student,exam" + string.Concat(Enumerable.Repeat("\n,MA1", 5000)))
            .Findings(Severity.Error);

        Assert.Equal(Source.MostFindings + 1, errors.Length);
        Assert.Contains("4900 more errors", errors[^1]);
    }

    [Theory]
    [InlineData("exams.csv", "exam", "X{0}", Limits.Exams, "20,000 exams")]
    [InlineData("rooms.csv", "room,capacity", "R{0},10", Limits.Rooms, "5,000 rooms")]
    [InlineData("slots.csv", "day,index", "1,{0}", Limits.Slots, "1,000 slots")]
    public void A_limit_can_be_reached_but_not_passed(string file, string header, string row, int limit, string error)
    {
        Given Holding(int count) => Given.Tables.With("enrolments.csv", "student,exam")
            .With(
                file,
                string.Join('\n', Enumerable.Range(0, count).Select(number => row.Replace("{0}", $"{number}")).Prepend(header)));

        Assert.NotNull(Holding(limit).Read().Problem);
        Assert.EndsWith($"There are more than {error}, which is the limit.", Holding(limit + 1).Error());
    }

    [Theory]
    [InlineData(',', Limits.LineLength, "characters on one line")]
    [InlineData('\n', Limits.Rows, "rows")]
    public void A_file_of_nothing_but_separators_is_refused_unparsed(char separator, int limit, string things) =>
        Assert.Contains(things, Given.Tables.With("rooms.csv", new string(separator, limit + 1)).Error());

    [Fact]
    public void Reading_stops_at_the_student_past_the_limit() => Assert.Equal(
        "x.stu row 500001: There are more than 500,000 students, which is the limit.",
        Given.Ukm.With("x.stu", string.Concat(Enumerable.Repeat("1\n", Limits.Students + 100))).Error());
}
