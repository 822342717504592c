namespace ExamPlatform.Formats.Tests;

public sealed class ExamPeriodTests
{
    private static readonly Given Export = Given.Nothing.With(
        "export.csv", "Student ID,Course Code,Course Title,Duration\nS1,ALG,Algebra,90\nS1,BIO,Biology,\nS2,ALG,Algebra,90");

    /// <summary>Thursday to the Tuesday after.</summary>
    private static readonly Given Dated = Export.Set("first-day", "2027-01-14").Set("last-day", "19 Jan 2027");

    [Fact]
    public void Enrolments_and_two_dates_are_enough_and_the_rest_is_said_to_be_assumed()
    {
        var problem = Dated.Problem();

        Assert.Equal(
            [("ALG", "Algebra", 90), ("BIO", "Biology", 0)], problem.Exams.Select(exam => (exam.Code, exam.Title, exam.Minutes)));
        Assert.Equal([1, 2, 3, 4, 9, 10, 11, 12], problem.Slots.Select(slot => slot.Index));
        Assert.Empty(problem.Rooms);
        Assert.Contains("slots alone", Dated.Warning());
        Assert.Contains("start-times is '09:00; 14:00'", Dated.Says(Severity.Note, "8 slots on 4 days"));
        Dated.Says(Severity.Note, "the exams are the 2 courses in the enrolments");
        Dated.Says(Severity.Note, "There is no time zone");
    }

    [Fact]
    public void The_period_gives_the_slots_that_a_table_would() => Dated
        .Set("weekdays", "Mon-Fri; Sat am").Set("start-times", "9:00-12:00, 2 pm").Set("slot-minutes", "2h")
        .Set("holidays", "15 Jan; Monday pm")
        .ReadsAs(Export.With("slots.csv", """
            date,start,minutes
            2027-01-14,09:00,180
            2027-01-14,14:00,120
            2027-01-16,09:00,180
            2027-01-18,09:00,180
            2027-01-19,09:00,180
            2027-01-19,14:00,120
            """));

    [Fact]
    public void With_no_period_the_settings_to_fill_in_are_given()
    {
        Assert.StartsWith("The exam period is missing.", Export.Error());
        Assert.Equal(
            ["first-day", "last-day", "slot-minutes", "holidays"],
            Export.Read().Report.SuggestedSettings.Where(line => line.Value == "").Select(line => line.Name));
    }

    [Theory]
    [InlineData("last-day", "2027-01-13", "is before the first"), InlineData("last-day", "2072-01-19", "Check the years")]
    [InlineData("last-day", "02/03/2027", "could be 2 March 2027 or 3 February 2027")]
    [InlineData("weekdays", "Mnday", "Did you mean 'Monday'?"), InlineData("start-times", "9:00; late", "'late' is not a time")]
    [InlineData("holidays", "all", "leave no day"), InlineData("holidays", "Easter", "'Easter' names no slot")]
    [InlineData("holidays", "15, 18 Jan", "'15' names no slot")]
    public void A_mistake_in_the_period_is_named(string setting, string value, string error)
    {
        var found = Dated.Set(setting, value).Error();

        Assert.StartsWith($"options, {setting}:", found);
        Assert.Contains(error, found);
    }

    [Fact]
    public void A_holiday_outside_the_period_is_pointed_out() =>
        Dated.Set("holidays", "15 Jan; 18 Feb").Says(Severity.Warning, "No slot is at '18 Feb'");

    [Fact]
    public void A_table_of_slots_overrides_the_period_with_a_warning() =>
        Assert.EndsWith("no effect: first-day.", Given.Tables.Set("first-day", "2027-01-01").Warning());
}
