namespace ExamPlatform.Formats.Tests;

public sealed class EnrolmentShapeTests
{
    private static readonly string[] Six = ["S1: ALG BIO CHE", "S2: ALG BIO", "S3: CHE"];

    [Theory]
    [InlineData("Student ID,Course,Course 2,Course 3\nS1,ALG,BIO,CHE\nS2,BIO,ALG,\nS3,CHE,,")]
    [InlineData("Student ID,Name,Course 1,Course 2,Course 3\nS1,A,ALG,BIO,CHE\nS2,B,,BIO,ALG\nS3,C,CHE\nS4,D")]
    [InlineData("Student ID,Course,Course,Course\nS1,ALG,BIO,CHE\nS2,BIO,ALG,\nS3,CHE,,")]
    [InlineData("Student ID,1st subject,2nd subject,3rd subject\nS1,ALG,BIO,CHE\nS2,BIO,ALG,-\nS3,CHE,,")]
    [InlineData("Student ID,Course,Module 1,Module 2,Module 3\nS1,BSc,ALG,BIO,CHE\nS2,BSc,BIO,ALG,\nS3,BA,CHE,,")]
    [InlineData("student,courses\nS1,ALG,BIO,CHE\nS2,BIO,ALG\nS3,CHE")]
    [InlineData("student,courses\nS1,ALG; BIO; CHE\nS2,BIO;ALG\nS3,CHE\nS4,")]
    [InlineData("student,exam\nS1,\"ALG, BIO, CHE\"\nS2,BIO | ALG\nS3,CHE;")]
    [InlineData("student,ALG,BIO,CHE\nS1,x,x,x\nS2,X,X,\nS3,,,x")]
    [InlineData("student,name,ALG,BIO,CHE,Total\nS1,A,1,1,1,3\nS2,B,1,1,0,2\nS3,C,0,0,1,1")]
    [InlineData("student,ALG,BIO,CHE,Year\nS1,/,/,/,1\nS2,/,/,,1\nS3,,,/,1")]
    [InlineData("student,Course,Course 2\nS1,ALG,BIO\nS1,CHE,NIL\nS2,BIO,ALG\nS3,CHE,0")]
    [InlineData("student,Course,Status,Course 2,Status 2\nS1,ALG,,BIO,\nS1,CHE\nS2,BIO,,ALG,\nS3,BIO,Dropped,CHE,Enrolled")]
    [InlineData("student,exam\n-------,----\nNo Matrik,Kod Kursus\nS1,ALG;BIO;CHE\nS2,ALG;BIO\nS3,CHE\nJumlah pelajar,3")]
    public void A_row_for_each_student_gives_all_their_exams(string enrolments)
    {
        var given = Given.Sciences.With("enrolments.csv", enrolments);

        Assert.All([given, given.Without("exams.csv"), given.WithSuggestions()], read => Assert.Equal(Six, read.Enrolled()));
    }

    [Fact]
    public void A_matrix_may_have_more_than_a_thousand_exams()
    {
        var codes = Enumerable.Range(1000, 1500).Select(number => $"C{number}").ToArray();

        var given =
            Given.Campus.With("enrolments.csv", $"student,Paid,{string.Join(',', codes)}\nS1,yes,x{new string(',', 1499)}x");

        Assert.Equal(["S1: C1000 C2499"], given.Enrolled());
    }

    [Theory]
    [InlineData("Opera Studies, Part One"), InlineData("MATH 101"), InlineData("MA1/PH1")]
    public void One_code_is_not_taken_for_a_list(string code) =>
        Assert.Equal([code], Given.Campus.With("enrolments.csv", $"student,exam\nS1,\"{code}\"").ExamCodes());

    [Theory]
    [InlineData("Course", "MA 101\nPH 101"), InlineData("Course", "MA 101 and PH 101"), InlineData("Courses", "MA 101/PH 101")]
    public void Codes_in_one_cell_are_told_apart(string heading, string cell) =>
        Assert.Equal(["MA 101", "PH 101"], Given.Campus.With("enrolments.csv", $"student,{heading}\nS1,\"{cell}\"").ExamCodes());

    [Fact]
    public void A_cell_that_may_be_a_list_gets_a_warning() =>
        Assert.Contains("exam-separators", Given.Campus.With("enrolments.csv", "student,exam\nS1,MA101/PH101").Warning());

    [Theory]
    [InlineData("student,exam,Subject 1,Subject 2\nS1,ALG,Maths,Physics")]
    [InlineData("student,exam,Exam 1,Exam 2\nS1,ALG,65.5,70")]
    [InlineData("student,Course Code,Course Code 2019\nS1,ALG,BIO")]
    [InlineData("student,Course,Subject 1,Subject 2\nS1,ALG,Art,Law")]
    public void Numbered_columns_of_something_else_are_not_exams(string enrolments) =>
        Assert.Equal(["S1: ALG"], Given.Sciences.With("enrolments.csv", enrolments).Enrolled());

    [Fact]
    public void A_matrix_is_seen_beside_a_programme_and_loses_no_column()
    {
        var given = Given.Campus.With("enrolments.csv", "student,Course,MA101,PH101,CH101\nS1,BSc,x,x,\nS2,BA,,x,");

        Assert.Equal(["S1: MA101 PH101", "S2: PH101"], given.Enrolled());
        Assert.StartsWith("enrolments.csv row 3, CH101: 'R' is not", given.Edit("enrolments.csv", ",,x,", ",,x,R").Error());
    }

    [Fact]
    public void Two_students_of_one_name_stay_two_or_are_pointed_out()
    {
        const string Rows = ",Student,Course\n1001,Wei Zhang,ALG\n1002,Wei Zhang,BIO";

        Assert.Equal(["1001: ALG", "1002: BIO"], Given.Campus.With("enrolments.csv", $"ID{Rows}").Enrolled());
        Assert.Contains("tells apart students", Given.Campus.With("enrolments.csv", $"Univ ID{Rows}").Warning());
    }

    [Fact]
    public void The_exams_table_or_a_setting_settles_what_is_a_list()
    {
        var given = Given.Campus.With("enrolments.csv", "student,exam\nS1,A1;B1/C1");

        Assert.Equal(["A1", "B1/C1"], given.ExamCodes());
        Assert.Equal(["A1;B1", "C1"], given.Set("exam-separators", "/").ExamCodes());
        Assert.Equal(["A1;B1/C1"], given.Set("exam-separators", "none").ExamCodes());
        Assert.Equal(["S1: A1;B1/C1"], given.With("exams.csv", "exam,title\nA1;B1/C1,One").Enrolled());
    }

    [Fact]
    public void An_unknown_exam_in_a_list_is_named() => Assert.StartsWith(
        "enrolments.csv row 2, exam: There is no exam 'BOI'. Did you mean 'BIO'?",
        Given.Sciences.With("enrolments.csv", "student,exam\nS1,ALG; BOI").Error());

    [Fact]
    public void Exams_under_another_heading_are_pointed_out_and_can_be_listed()
    {
        var given = Given.Sciences.With("enrolments.csv", "student,exam,Other,Extra\nS1,ALG,BIO,CHE\nS2,ALG,BIO,\nS3,CHE,,");

        Assert.Contains("holds the codes of exams", given.Says(Severity.Warning, "Other"));
        Assert.Equal(Six, given.Set("column.enrolments.exam", "exam; Other; Extra").Enrolled());
        Assert.Equal(Six, given.Set("column.enrolments.exam", "*").Enrolled());
    }

    [Fact]
    public void A_second_column_of_a_long_table_is_not_taken_for_more_exams() => Assert.Contains(
        "Two columns have this heading",
        Given.Campus.With("enrolments.csv", "student,course,course\nS1,ALG,Algebra\nS1,BIO,Biology").Error());

    [Fact]
    public void A_degree_programme_is_not_taken_for_the_exam()
    {
        var given = Given.Sciences.With("enrolments.csv", "student,Course,Module\nS1,BSc,ALG\nS1,BSc,BIO\nS2,BA,CHE");

        Assert.All([given, given.Without("exams.csv")], read => Assert.Equal(["S1: ALG BIO", "S2: CHE"], read.Enrolled()));
    }

    [Fact]
    public void An_id_that_numbers_the_rows_is_not_taken_for_the_student()
    {
        var rows = string.Concat(Enumerable.Range(1, 60).Select(row => $"\n{row},P{row / 2},{(row % 2 == 0 ? "ALG" : "BIO")}"));

        Assert.Equal(31, Given.Campus.With("enrolments.csv", $"ID,Matrikelnummer,Course{rows}").Problem().Students.Length);
        Assert.StartsWith(
            "enrolments.csv row 1, ID: No student sits more than one exam",
            Given.Campus.With("enrolments.csv", $"ID,PIDM,Course{rows}").Warning());
    }

    [Fact]
    public void Withdrawn_students_get_no_seat_and_an_unknown_status_is_pointed_out()
    {
        var given = Given.Sciences.With(
            "enrolments.csv",
            "student,exam,Status\nS1,ALG,Enrolled\nS1,BIO,Withdrawn\nS2,BIO,DROPPED\nS3,BIO,Wait-listed\nS4,CHE,W");

        Assert.Equal(["S1: ALG", "S4: CHE"], given.Enrolled());
        Assert.Equal(3, given.Rows("enrolments.csv").LeftOut);
        Assert.Contains("'Withdrawn' (1), 'DROPPED' (1) or 'Wait-listed' (1)", given.Says(Severity.Warning, "are left out"));
        Assert.Contains("leave-out-statuses", given.Says(Severity.Warning, "'W' (1) are kept"));
        Assert.Equal(["S1: ALG", "S3: BIO"], given.Set("leave-out-statuses", "w; withdrawn; drop*").Enrolled());
        Assert.Equal(4, given.Set("leave-out-statuses", "none").Enrolled().Length);
    }

    [Fact]
    public void The_statuses_are_listed_even_before_the_header_is_settled() => Assert.Equal(
        [new StatusCount("enrolments", "RE", 2, LeftOut: false), new StatusCount("enrolments", "Dropped", 1, LeftOut: true)],
        Given.Campus.With("enrolments.csv", "Who,exam,status\nS1,A,RE\nS1,B,Dropped\nS2,A,RE").Read().Report.Statuses);

    [Fact]
    public void A_withdrawal_that_the_offices_own_list_lacks_gets_a_warning() => Assert.Contains(
        "'Withdrawn' (1) are kept",
        Given.Campus.With("enrolments.csv", "student,exam,status\nS1,A,Withdrawn").Set("leave-out-statuses", "DD").Warning());

    [Fact]
    public void A_student_who_dropped_one_section_and_joined_another_sits()
    {
        var given = Given.Campus.With("enrolments.csv", "student,exam,status\nS1,ALG,Dropped\nS1,ALG,Enrolled");

        Assert.Equal(["S1: ALG"], given.Enrolled());
        Assert.StartsWith("enrolments.csv row 2:", given.Says(Severity.Warning, "so they sit it"));
    }

    [Fact]
    public void A_leave_out_column_and_a_cancelled_exam_are_obeyed()
    {
        Assert.Equal(
            ["S1: ALG"], Given.Sciences.With("enrolments.csv", "student,exam,leave-out\nS1,ALG,no\nS1,BIO,yes").Enrolled());
        Assert.Equal(
            ["S1: ALG CHE", "S2: ALG", "S3: CHE"],
            Given.Sciences.With("exams.csv", "exam,Status\nALG,Active\nBIO,Cancelled\nCHE,Active").Enrolled());
    }

    [Fact]
    public void A_status_under_an_unknown_heading_is_pointed_out_however_far_down_it_is()
    {
        var rows = string.Concat(Enumerable.Range(0, 3000).Select(row => $"\nS{row / 2},E{row % 2},Registered"));

        var given = Given.Campus.With("enrolments.csv", $"student,exam,Flag{rows}\nS9999,E1,Withdrawn");

        Assert.Contains("it says 'Withdrawn'", given.Warning());
        Assert.Equal(1500, given.Set("column.enrolments.status", "Flag").Problem().Students.Length);
    }

    [Fact]
    public void Empty_enrolments_get_a_warning() =>
        Given.Sciences.With("enrolments.csv", "student,exam").Says(Severity.Warning, "There are no enrolments");

    [Fact]
    public void Repeats_within_a_line_are_counted()
    {
        Assert.Equal(
            "x.exam: 2 repeated enrolments were dropped.", Given.Itc.Edit("x.exam", "10, 2, 3", "10, 2, 2, 2, 3").Warning());
        Assert.Equal("x.stu: 1 repeated enrolment was dropped.", Given.Ukm.Warning());
    }
}
