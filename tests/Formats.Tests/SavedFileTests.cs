using System.Text;

namespace ExamPlatform.Formats.Tests;

/// <summary>Files as people save them give the same result as clean ones.</summary>
public sealed class SavedFileTests
{
    private static readonly Dictionary<string, Func<string, byte[]>> Savers = new()
    {
        ["UTF-8 with a mark"] = text => Encoding.UTF8.GetBytes("\uFEFF" + text),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes("\uFEFF" + text),
        ["UTF-16 with no mark"] = Encoding.Unicode.GetBytes,
        ["big-endian UTF-16"] = text => Encoding.BigEndianUnicode.GetBytes("\uFEFF" + text),
        ["UTF-32"] = text => Encoding.UTF32.GetBytes("\uFEFF" + text),
        ["windows-1252"] = text => CodePagesEncodingProvider.Instance.GetEncoding(1252).GetBytes(text),
        ["decomposed accents"] = text => Encoding.UTF8.GetBytes(text.Replace("è", "e\u0300")),
        ["Windows line ends"] = Replacing("\n", "\r\n"),
        ["Mac line ends"] = Replacing("\n", "\r"),
        ["empty rows"] = Replacing("\n", "\n\n,,\n  \n"),
        ["comments"] = Replacing("\n", "\n# checked, twice\n"),
        ["semicolons"] = Replacing(",", ";"),
        ["tabs"] = Replacing(",", "\t"),
        ["padding"] = Replacing(",", " ,\u00A0"),
        ["zero-width spaces"] = Replacing("\n", "\u200B\n"),
        ["Ctrl-Z"] = text => Encoding.UTF8.GetBytes(text + "\n\u001A"),
    };

    public static MatrixTheoryData<string, string> Ways => new(["tables", "ukm", "toronto", "itc"], Savers.Keys);

    [Theory]
    [MemberData(nameof(Ways))]
    public void Every_format_reads_the_same_however_it_is_saved(string format, string way)
    {
        var clean = Given.Named(format);

        (clean with { Files = [.. clean.Files.Select(file => file with { Content = Savers[way](clean.Text(file.Name)) })] })
            .ReadsAs(clean);
    }

    [Theory]
    [InlineData("enrolments.csv", "student,exam", "Matric No.,COURSE CODE")]
    [InlineData("enrolments.csv", "student,exam", "Student_ID,CRN")]
    [InlineData("enrolments.csv", "student,exam", "sep=,\nEnrolments; autumn; 2027\n\nstudent,exam")]
    [InlineData("enrolments.csv", "7,PH1", "student,exam\n7,ph1")]
    [InlineData("enrolments.csv", "11310", "11310.0")]
    [InlineData("enrolments.csv", "007,MA2", "\"=\"\"007\"\"\",\"MA2\"")]
    [InlineData("enrolments.csv", "007,MA2", "'007,MA2")]
    [InlineData("enrolments.csv", "A12,MA1", "a12,MA1,,")]
    [InlineData("exams.csv", "exam,title,minutes", "Exams\nModule Code,Course Title,Duration (mins)")]
    [InlineData("exams.csv", "11310", "11310.0")]
    [InlineData("exams.csv", "department", "Dept,Notes")]
    [InlineData("rooms.csv", "room,capacity", "Venue,Seats")]
    [InlineData("rooms.csv", "1200", "\"1,200\"")]
    [InlineData("rooms.csv", "1200", "1200.00")]
    [InlineData("rooms.csv", "1200,", "1.2E+03,NULL")]
    [InlineData("rooms.csv", "30,East", "30,EAST")]
    [InlineData("rooms.csv", "E2,30", "Ｅ２,３０")]
    [InlineData("rooms.csv", "30,East", "30,East\nTotal,1270,")]
    [InlineData("rooms.csv", "30,East", "30,East\n```")]
    public void A_table_reads_the_same_however_it_is_typed(string file, string from, string to) =>
        Given.Tables.Edit(file, from, to).ReadsAs(Given.Tables);

    [Theory]
    [InlineData("90"), InlineData("90.0"), InlineData("1:30")]
    [InlineData("01:30:00"), InlineData("1.5h"), InlineData("\"1,5 h\"")]
    [InlineData("1h30"), InlineData("1 hr 30 mins"), InlineData("90 min"), InlineData("1.5 Hours"), InlineData("PT1H30M")]
    public void Lengths_have_many_spellings(string length) =>
        Assert.Equal(90, Given.Tables.Edit("exams.csv", ",90,", $",{length},").Problem().Exams[0].Minutes);

    [Theory]
    [InlineData("14/01/2027,1:00 PM"), InlineData("1/14/27,1pm"), InlineData("14.1.2027,13.00"), InlineData("14-Jan-27,1300")]
    [InlineData("\"Thursday, January 14th, 2027\",13h"), InlineData("20270114,13:00:00"), InlineData("2027/1/14,1 p.m.")]
    [InlineData("2027-01-14T13:00:00,"), InlineData("2027-01-14 00:00:00,13h00"), InlineData("46401,0.541666666666667")]
    public void Dates_and_times_have_many_spellings(string start) =>
        Given.Tables.Edit("slots.csv", "2027-01-14,13:00", start).ReadsAs(Given.Tables);

    [Fact]
    public void Hours_that_may_be_hours_and_minutes_are_refused() => Assert.Contains(
        "could be hours and minutes", Given.Sciences.With("exams.csv", "exam,Duration (hrs)\nALG,2.30\nBIO,1.5\nCHE,2").Error());

    [Fact]
    public void A_file_gives_the_same_report_with_and_without_a_quote_in_it()
    {
        string[] pieces = [",", ",", ",", "\n", "\n", "\r\n", "\r", " ", "\t", "#", "# ", ";", "MA1", "PH1", "S1", "007", "-"];
        for (var seed = 0; seed < 200; seed++)
        {
            var rows = string.Concat(new Random(seed).GetItems(pieces, 25));

            var plain = Given.Tables.With("enrolments.csv", $"student,exam\n{rows}").Read().Report;
            var quoted = Given.Tables.With("enrolments.csv", $"\"student\",exam\n{rows}").Read().Report;

            Assert.Equal(quoted.Findings, plain.Findings);
            Assert.Equal(quoted.Rows, plain.Rows);
        }
    }

    [Fact]
    public void Identifiers_keep_their_leading_zeros() =>
        Assert.Equal(["007", "7", "A12"], Given.Tables.Read().Students.Select(student => student.Id));

    [Fact]
    public void A_code_that_lost_its_zeros_is_found_when_only_one_fits()
    {
        var padded = Given.Tables.Edit("exams.csv", "11310", "011310");

        Assert.Equal([0, 3], padded.Problem().Students[2].Exams);
        Assert.Contains("no exam '11310'", padded.Edit("exams.csv", "PH1", "0011310,,,\nPH1").Error());
    }

    [Fact]
    public void A_code_page_is_assumed_with_a_warning_unless_it_is_stated()
    {
        var bytes = CodePagesEncodingProvider.Instance.GetEncoding(1251)
            .GetBytes(Given.Tables.Text("exams.csv").Replace("Algèbre", "Алгебра"));
        var given = Given.Tables.With(new InputFile("exams.csv", bytes));

        Assert.Matches("^exams.csv row 2: .*windows-1252.*'encoding'", given.Warning());
        Assert.Equal("Алгебра", given.With("settings.csv", "setting,value\nencoding,windows-1251").Problem().Exams[0].Title);
    }

    [Fact]
    public void A_stray_byte_in_UTF8_is_pointed_out() => Assert.StartsWith(
        "exams.csv row 3: The text is not valid utf-8.",
        Given.Tables.With(new InputFile("exams.csv", [.. "exam,title\nMA1,Géométrie à\nMA2,Caf"u8, 0xE9])).Error());

    [Fact]
    public void Tables_and_columns_can_be_mapped()
    {
        var renamed = Given.Tables.Without("enrolments.csv").With("SIS export.csv", Given.Tables.Text("enrolments.csv"))
            .Edit("SIS export.csv", "student,exam", "PIDM,Kursus");

        renamed.Set("table.enrolments", "sis export.csv").Set("column.enrolments.student", "pidm")
            .With("settings.csv", "setting,value\ncolumn.enrolments.exam,Kursus")
            .ReadsAs(Given.Tables);
    }

    [Theory]
    [InlineData("ROOMS.CSV"), InlineData("Exam rooms 2027.csv"), InlineData("venues.tsv"), InlineData("rooms.txt")]
    public void A_table_is_found_under_its_usual_names(string name) =>
        Given.Tables.Without("rooms.csv").With(name, Given.Tables.Text("rooms.csv")).ReadsAs(Given.Tables);

    private static Func<string, byte[]> Replacing(string from, string to) =>
        text => Encoding.UTF8.GetBytes(text.Replace(from, to));
}
