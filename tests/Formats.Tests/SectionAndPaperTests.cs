namespace ExamPlatform.Formats.Tests;

public sealed class SectionAndPaperTests
{
    private static readonly Given TwoPapers =
        Given.Sciences.With("exams.csv", "Course Code,Paper,Duration\nALG,1,120\nALG,2,90\nBIO,1,60\nCHE,,60");

    [Fact]
    public void Sections_are_one_exam_with_every_lecturer_and_all_the_seats()
    {
        var exam = Given.Sciences
            .With("exams.csv", "Course Code,Section,Instructor,headcount\nALG,1,T1,30\nALG,2,T2,30\nALG,2,T3,30\nBIO\nCHE")
            .Problem().Exams[0];

        Assert.Equal(60, exam.Headcount);
        Assert.Equal(["T1", "T2", "T3"], exam.Lecturers);
    }

    [Fact]
    public void A_cancelled_section_leaves_the_others() => Assert.Equal(
        30,
        Given.Sciences.With("exams.csv", "exam,section,status,headcount\nALG,1,Cancelled,25\nALG,2,,30\nBIO\nCHE")
            .Problem().Exams[0].Headcount);

    [Fact]
    public void Sections_of_two_lengths_take_the_longer_with_a_warning()
    {
        var given = Given.Sciences.With("exams.csv", "exam,section,minutes\nALG,A,60\nALG,B,90\nBIO\nCHE");

        Assert.Equal(90, given.Problem().Exams[0].Minutes);
        Assert.StartsWith("exams.csv row 3: The sections of ALG differ in length.", given.Warning());
    }

    [Fact]
    public void Headcounts_told_apart_by_an_unknown_column_are_not_dropped()
    {
        var given = Given.Sciences.With("exams.csv", "exam,Stream,headcount\nALG,A,30\nALG,B,30\nBIO\nCHE");

        Assert.StartsWith("exams.csv row 3, Stream: Row 2 is the same in all that is read", given.Error());
        Assert.Equal(60, given.Set("column.exams.section", "Stream").Problem().Exams[0].Headcount);
    }

    [Fact]
    public void Each_paper_is_an_exam_and_a_course_stands_for_all_of_its_papers()
    {
        var given = TwoPapers.With("rules.csv", "rule,exams\ndifferent-slots,ALG").With("lecturers.csv", "exam,lecturer\nALG,T1")
            .With("accommodations.csv", "student,exam,extra-time\nS2,ALG,25%");

        var problem = given.Problem();

        Assert.Equal(
            [("ALG/1", 120), ("ALG/2", 90), ("BIO", 60), ("CHE", 60)], problem.Exams.Select(exam => (exam.Code, exam.Minutes)));
        Assert.Equal("S2: ALG/1 ALG/2 BIO", given.Enrolled()[1]);
        Assert.Equal([0, 1], Assert.IsType<DifferentSlots>(Assert.Single(problem.Rules)).Exams);
        Assert.Equal([1, 1, 0, 0], problem.Exams.Select(exam => exam.Lecturers.Length));
        Assert.Equal([0, 1], problem.Students[1].ExamAccommodations.Select(granted => granted.Exam));
    }

    [Fact]
    public void An_enrolment_may_be_for_one_paper()
    {
        var given = TwoPapers.With("enrolments.csv", "student,course,paper\nS1,ALG,2\nS2,ALG,\nS2,BIO,1\nS3,ALG,1");

        Assert.All(
            [given, given.Without("exams.csv")], read =>
                Assert.Equal(["S1: ALG/2", "S2: ALG/1 ALG/2 BIO", "S3: ALG/1"], read.Enrolled()));
        Assert.EndsWith("'ALG' has no paper '3'.", given.Edit("enrolments.csv", "ALG,2", "ALG,3").Error());
    }

    [Fact]
    public void Papers_may_have_codes_of_their_own() => Assert.Equal(
        ["S1: B1 CHE P1 P2", "S2: B1 P1 P2", "S3: CHE"],
        Given.Sciences.With("exams.csv", "Exam Code,Course Code\nP1,ALG\nP2,ALG\nB1,BIO\nCHE,CHE").Enrolled());

    [Fact]
    public void A_cross_listing_must_say_which_paper() => Assert.Contains(
        "Name the one that is meant: ALG/1 or ALG/2.", TwoPapers.With("equivalents.csv", "exam,same-as\nBIO,ALG").Error());
}
