namespace ExamPlatform.Formats.Tests;

public sealed class PeopleTests
{
    private static readonly Given Staffed = Given.Tables.With(
        "staff.csv", "Staff ID,Name,Load,Chief,Duties per day,Unavailable\nT1,Ng,,,,\nT2,Öz,0.5,no,1,Thursday pm\nT3,Li,75%,,,");

    [Fact]
    public void Staff_have_loads_limits_and_times_away() => Assert.Equal(
        [("Ng", 100, true, null, 0), ("Öz", 50, false, 1, 2), ("Li", 75, true, (int?)null, 0)],
        Staffed.Problem().Staff
            .Select(one => (one.Name, one.LoadPercent, one.CanBeChief, one.DutiesPerDay, one.UnavailableSlots.Length)));

    [Fact]
    public void Someone_who_says_yes_is_available_only_then()
    {
        var given = Staffed.With("availability.csv", "staff,available,when\nT1,yes,Thu\nT1,yes,Mon\nt1,no,2\nT2,no,6");

        Assert.Equal([[1, 3, 4], [1, 2, 5], []], given.Problem().Staff.Select(person => person.UnavailableSlots));
        Assert.Contains("There is no member of staff 'X9'.", given.Edit("availability.csv", "T2", "X9").Error());
    }

    [Fact]
    public void Lecturers_need_not_be_on_the_staff() => Assert.Equal(
        ["T1", "Visitor"],
        Staffed.With("lecturers.csv", "exam,lecturer\nMA1,t1\nMA1,Visitor\nMA1,T1").Problem().Exams[0].Lecturers);

    [Fact]
    public void A_student_gets_the_most_that_any_row_grants()
    {
        var given = Given.Tables.With(
            "accommodations.csv", "student,extra time,room alone,accessible\n007,33.3%,,\n007,10%,,x\na12,0:30,yes,\n99,25%,,");

        Assert.Equal(
            [new() { ExtraPercent = 34, AccessibleRoom = true }, null, new Accommodation { ExtraMinutes = 30, RoomAlone = true }],
            given.Problem().Students.Select(student => student.Accommodation));
        Assert.StartsWith("accommodations.csv row 5: This student is enrolled for no exam", given.Warning());
    }

    [Fact]
    public void A_grant_for_one_exam_holds_there_on_top_of_what_holds_everywhere()
    {
        var given = Given.Sciences.With(
            "accommodations.csv",
            "student,exam,extra-time,room-alone\nS1,ALG; CHE,50%,\nS1,all,10%,yes\nS2,BIO,20 min,\nS3,ART,25%,");

        var students = given.Problem().Students;

        Assert.Equal([50, 10, 50], Enumerable.Range(0, 3).Select(exam => students[0].AccommodationIn(exam).ExtraPercent));
        Assert.True(students[0].SeatedApartIn(0));
        Assert.Equal([null, new Accommodation { ExtraMinutes = 20 }], Enumerable.Range(0, 2).Select(students[1].AccommodationIn));
        Assert.StartsWith("accommodations.csv row 5, exam: There is no exam 'ART'.", given.Warning());
    }

    [Fact]
    public void A_column_of_degree_programmes_takes_no_grant_away()
    {
        var given = Given.Sciences.With("accommodations.csv", "student,Course,extra-time\nS1,BSc Physics,25%");

        Assert.Equal(25, given.Problem().Students[0].Accommodation.ExtraPercent);
        Assert.Contains("each row holds in every exam", given.Warning());
    }

    [Theory]
    [InlineData("extra-time", "1.5x", 50), InlineData("extra-time", "x2", 100), InlineData("extra-time", "1.1 ×", 10)]
    [InlineData("extra-time", "Time and a half", 50), InlineData("Time multiplier", "1.25", 25)]
    [InlineData("extra-time", "150%", 150)]
    public void Extra_time_may_be_a_multiple_of_the_length(string column, string value, int percent) => Assert.Equal(
        new Accommodation { ExtraPercent = percent },
        Given.Tables.With("accommodations.csv", $"student,{column}\n007,{value}").Problem().Students[0].Accommodation);

    [Theory]
    [InlineData("extra-time", "1.5", "or 1.5x for that many times the length")]
    [InlineData("extra-time", "0.5x", "is not a multiple from 1x to 4x")]
    [InlineData("extra-time", "25", "'25' could be percent or minutes.")]
    [InlineData("extra-percent", "0.25", "'0.25' is not a percentage")]
    public void Extra_time_is_never_guessed(string column, string value, string error) =>
        Assert.Contains(error, Given.Tables.With("accommodations.csv", $"student,{column}\n007,{value}").Error());
}
