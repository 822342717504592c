namespace ExamPlatform.Formats.Tests;

public sealed class PreparationTests
{
    [Theory]
    [InlineData("has-exam", "no", null, null)]
    [InlineData("leave-out", "yes", null, null)]
    [InlineData("kind", "Co-Curriculum", null, null)]
    [InlineData("kind", "lab", "leave-out-kinds", "lab; project")]
    [InlineData("campus", "KL", "campus", "bangi")]
    [InlineData("notes", "", "leave-out", "ph*")]
    public void A_course_is_left_out_with_its_enrolments(string column, string value, string? setting, string? choice)
    {
        var given = Given.Tables.With(
            "exams.csv", $"exam,{column}\nMA1,{(column == "campus" ? "Bangi" : "")}\nMA2\nPH1,{value}\n11310");
        given = setting is null ? given : given.Set(setting, choice);

        Assert.Equal(["MA1", "MA2", "11310"], given.Problem().Exams.Select(exam => exam.Code));
        Assert.Equal(["007", "A12"], given.Read().Students.Select(student => student.Id));
        Assert.Equal((1, 1), (given.Rows("exams.csv").LeftOut, given.Rows("enrolments.csv").LeftOut));
    }

    [Fact]
    public void Students_of_another_campus_are_left_out_of_a_shared_course()
    {
        var given = Given.Tables.With("enrolments.csv", "student,exam,campus\n1,MA1,Bangi\n2,MA1,KL");

        Assert.Equal("1", Assert.Single(given.Set("campus", "Bangi").Read().Students).Id);
        Assert.Contains(given.Findings(Severity.Warning), warning => warning.Contains("scheduled together"));
        Assert.EndsWith("Did you mean 'Bangi'?", given.Set("campus", "Bnagi").Error());
    }

    [Fact]
    public void A_course_that_the_exams_table_lacks_can_be_left_out_or_added()
    {
        var given = Given.Tables.Edit("enrolments.csv", "7,PH1", "7,PH1\n7,NEW");

        Assert.Equal(4, given.Set("unknown-exams", "leave-out").Problem().Exams.Length);
        Assert.Equal("NEW", given.Set("unknown-exams", "add").Problem().Exams[4].Code);
        Assert.Equal(5, given.Set("unknown-exams", "add").Without("exams.csv").Problem().Exams.Length);
    }

    [Theory]
    [InlineData("same-as", "", "MA1", "MA2", "")]
    [InlineData("Cross-listed with", "MA2; PH1", "", "ma1", "")]
    [InlineData("sitting", "G1", "G1", "G1", "")]
    [InlineData("notes", "", "", "", "PH1,MA2\nMA1,PH1")]
    public void Equivalent_exams_are_one_sitting_that_keeps_every_code(string column, string a, string b, string c, string pairs)
    {
        var problem = Given.Tables
            .With(
                "exams.csv",
                $"exam,title,minutes,outside-candidates,{column}\nMA1,A,90,1,{a}\nMA2,B,120,2,{b}\nPH1,C,,,{c}\n11310")
            .With("equivalents.csv", $"exam,same-as\n{pairs}")
            .Problem();

        Assert.Equal(2, problem.Exams.Length);
        Assert.Equal([new("MA2", "B"), new CrossListing("PH1", "C")], problem.Exams[0].CrossListings);
        Assert.Equal((120, 3 + 3), (problem.Exams[0].Minutes, ProblemIndex.Of(problem).Headcount(0)));
    }

    [Theory]
    [InlineData("", 10 + 2 + 1)]
    [InlineData("5", 10 + 5)]
    public void A_code_with_no_headcount_adds_its_candidates_to_the_headcount_of_its_sitting(string headcount, int seats)
    {
        var problem = Given.Tables
            .With("exams.csv", $"exam,headcount,outside-candidates,same-as\nMA1,10,,\nMA2,,,\nPH1,{headcount},2,MA1\n11310,,,")
            .Problem();

        Assert.Equal(seats, ProblemIndex.Of(problem).Headcount(0));
    }

    [Fact]
    public void A_column_of_yes_and_no_merges_nothing() => Assert.Contains(
        "holds the codes of the equivalent exams",
        Given.Tables.With("exams.csv", "exam,cross-listed\nMA1,Y\nMA2,N\nPH1,N\n11310,N").Error());

    [Fact]
    public void A_rooms_exam_capacity_overrides_its_seats() => Assert.Equal(
        [50, 40],
        Given.Tables.With("rooms.csv", "room,seats,exam capacity\nA,100,50\nB,40,").Problem().Rooms
            .Select(room => room.Capacity));
}
