using static ExamPlatform.Exports.ExportFormat;
using static ExamPlatform.Exports.ExportView;
using static ExamPlatform.Exports.Tests.College;

namespace ExamPlatform.Exports.Tests;

public sealed class RefusalTests
{
    private static readonly RevisionData Bare = Spring with
    {
        Problem = Spring.Problem with { Slots = [new("0", 0, 0), new("1", 0, 1)], Rooms = [], Staff = [] },
        Timetable = new([new(0, []), new(1, []), null]),
    };

    [Fact]
    public void A_problem_with_no_dates_or_rooms_still_has_a_master_and_students_timetables()
    {
        Assert.Equal("MATH101|ENG101|Calculus|Science|0|||||5|", Bare.Export(Csv).Lines()[1]);
        Assert.Matches("Slot 0.*MATH101.*Slot 1.*0042.*Not yet scheduled.*LAW200", Bare.Export(Pdf).Text());
        Assert.DoesNotContain("Rooms", Bare.Export(Pdf).Text(), StringComparison.Ordinal);
        Assert.Equal(["0", "1"], Bare.Export(Xlsx, ExportView.Student, "A9").Column("slot"));
    }

    [Fact]
    public void Before_seats_are_given_out_a_student_is_told_the_exams_rooms()
    {
        var unseated = Spring with { Timetable = new(Spring.Timetable.Placements) };

        Assert.Equal(["Hall, Annex"], unseated.Export(Csv, ExportView.Student, "A12").Column("room"));
        Refused(ExportRefusal.MissingData, "has no seats", () => unseated.Export(Pdf, DoorList));
    }

    [Fact]
    public void A_calendar_needs_dates() => Refused(ExportRefusal.MissingData, "has no dates", () => Bare.Export(Ics));

    [Fact]
    public void A_calendar_needs_a_known_time_zone() => Refused(
        ExportRefusal.MissingData,
        "Mars/Olympus",
        () => With(problem => problem with { Settings = new() { TimeZone = "Mars/Olympus" } }).Export(Ics));

    [Fact]
    public void Views_of_rooms_need_rooms() => Assert.All(
        [ExportView.Room, ExportView.Invigilator, DoorList, Attendance],
        view => Refused(ExportRefusal.MissingData, "has no rooms", () => Bare.Export(Csv, view)));

    [Fact]
    public void What_is_not_there_is_not_found() => Assert.All(
        [Department, ExportView.Room, ExportView.Invigilator, DoorList, Attendance],
        view => Refused(ExportRefusal.NotFound, "\"Nowhere\"", () => Spring.Export(Csv, view, "Nowhere")));

    [Fact]
    public void A_refusal_never_repeats_a_students_identifier() => Assert.Equal(
        "Revision 3 of spring has no student with that identifier.",
        Assert.Throws<ExportRefusedException>(() => Spring.Export(Csv, ExportView.Student, "A404")).Message);

    [Fact]
    public void Options_that_do_not_go_together_are_refused()
    {
        Refused(ExportRefusal.BadRequest, "revision to compare with", () => Spring.Export(Csv, Affected));
        Refused(ExportRefusal.BadRequest, "covers everyone", () => Spring.Export(Csv, Master, "Hall"));
        Refused(ExportRefusal.BadRequest, "not a calendar", () => Spring.Export(Ics, DoorList));
    }

    private static void Refused(ExportRefusal reason, string words, Func<ExportedFile> export)
    {
        var refusal = Assert.Throws<ExportRefusedException>(export);
        Assert.Equal(reason, refusal.Reason);
        Assert.Contains(words, refusal.Message, StringComparison.Ordinal);
    }
}
