using static ExamPlatform.Exports.ExportFormat;
using static ExamPlatform.Exports.Tests.College;

namespace ExamPlatform.Exports.Tests;

public sealed class EndTimeTests
{
    /// <summary>Poetry lasts four hours from 23:00, on the night when London's clocks go forward.</summary>
    private static readonly RevisionData Overnight = With(problem => problem with
    {
        Exams = [problem.Exams[Calculus], problem.Exams[Poetry] with { Minutes = 240 }, problem.Exams[Torts]],
        Slots = [problem.Slots[0], problem.Slots[1] with { Start = new(2027, 3, 27, 23, 0, 0) }, problem.Slots[2]],
    });

    [Theory]
    [InlineData("Master", null), InlineData("Department", "Arts"), InlineData("Room", "Hall")]
    [InlineData("Student", "A9"), InlineData("Invigilator", "S1")]
    public void An_exam_over_a_change_of_clocks_ends_at_the_same_time_in_every_format(string name, string? of)
    {
        var view = Enum.Parse<ExportView>(name);

        Assert.All([Csv, Xlsx], format => Assert.Contains(
            ("04:00", "2027-03-28"),
            Overnight.Export(format, view, of).Column("end").Zip(Overnight.Export(format, view, of).Column("end_date"))));
        Assert.Contains("\"2027-03-28\"", System.Text.Encoding.UTF8.GetString(Overnight.Export(Json, view, of).Content));
        Assert.Contains("23:00–Sun28Mar04:00", Overnight.Export(Pdf, view, of).Text().Replace(" ", ""));
        Assert.Equal(
            new DateTime(2027, 3, 28, 4, 0, 0),
            Overnight.Export(Ics, view, of).Events()[^1].End.ToTimeZone("Europe/London").Value);
    }

    [Fact]
    public void Extra_time_for_one_exam_shows_in_that_exam_alone()
    {
        var granted = Spring.Problem.Students[0] with { ExamAccommodations = [new(Poetry, new() { ExtraMinutes = 20 })] };
        var edition = With(problem => problem with { Students = [granted, .. problem.Students[1..]] });

        Assert.Equal(["11:00", "10:50"], edition.Export(Csv, ExportView.Student, "A9").Column("end"));
        Assert.Equal(["11:00", "10:50"], edition.Export(Csv, ExportView.Invigilator, "S1").Column("end"));
    }
}
