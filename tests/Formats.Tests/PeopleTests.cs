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

    [Theory]
    [InlineData("extra-time", "25", "'25' could be percent or minutes.")]
    [InlineData("extra-percent", "0.25", "'0.25' is not a percentage")]
    public void Extra_time_is_never_guessed(string column, string value, string error) =>
        Assert.Contains(error, Given.Tables.With("accommodations.csv", $"student,{column}\n007,{value}").Error());
}
