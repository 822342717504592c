using static ExamPlatform.Exports.ExportFormat;
using static ExamPlatform.Exports.ExportView;
using static ExamPlatform.Exports.Tests.College;

namespace ExamPlatform.Exports.Tests;

public sealed class PrivacyTests
{
    [Fact]
    public void Nothing_public_names_the_student_seated_apart_or_shows_their_end_time() => Assert.All(
        Everything().Where(export => !export.Request.Confidential),
        export => Assert.DoesNotMatch("A11|Cara|11:30", export.Text));

    [Fact]
    public void Only_the_invigilators_sheet_says_what_was_granted() => Assert.All(
        Everything(),
        export => Assert.Equal(
            export.Request is { View: ExportView.Invigilator, Format: not Ics },
            export.Text.Contains("extra time", StringComparison.Ordinal)
            || export.Text.Contains("alone", StringComparison.Ordinal)));

    [Fact]
    public void The_invigilator_is_told_who_has_what_and_stays_until_they_finish()
    {
        var file = Spring.Export(Csv, ExportView.Invigilator, "S2");

        Assert.Equal(
            ["Seat 1, A11 Cara Eleventh (MATH101): 25% extra time, room alone, ends 11:30"], file.Column("accommodations"));
        Assert.Equal(["11:30"], file.Column("end"));
    }

    [Fact]
    public void Accommodations_are_still_printed_when_nobody_is_on_duty()
    {
        var unstaffed =
            Spring with { Problem = Spring.Problem with { Staff = [] }, Timetable = Spring.Timetable with { Duties = [] } };

        Assert.Matches("No invigilator assigned.*A11 Cara Eleventh", unstaffed.Export(Pdf, ExportView.Invigilator).Text());
    }

    [Fact]
    public void A_students_own_timetable_has_their_own_room_and_end_time() => Assert.Equal(
        ["A11|Cara Eleventh|MATH101|ENG101|Calculus|1|2027-03-26|09:00|11:30|Quiet|1"],
        Spring.Export(Csv, ExportView.Student, "A11").Lines()[1..]);

    [Fact]
    public void A_room_for_one_has_no_door_list_and_does_not_say_what_is_sat_in_it()
    {
        Assert.Empty(Spring.Export(Csv, DoorList, "Quiet").Column("student"));
        Assert.Equal(["Quiet|1|2027-03-26|09:00||||Reserved|"], Spring.Export(Csv, ExportView.Room, "Quiet").Lines()[1..]);
    }

    [Fact]
    public void Extra_time_in_the_hall_changes_no_public_file()
    {
        var granted = With(problem => problem with
        {
            Students = [problem.Students[0] with { Accommodation = new() { ExtraMinutes = 45 } }, .. problem.Students[1..]],
        });

        Assert.All(
            [Master, Department, ExportView.Room, DoorList, Attendance],
            view => Assert.All(
                [Csv, Pdf], format => Assert.Equal(Spring.Export(format, view).Content, granted.Export(format, view).Content)));
    }

    [Fact]
    public void An_erased_student_has_no_timetable_and_is_not_among_the_affected()
    {
        Assert.Equal(["A9", "A10", "A11", "A12"], Spring.Export(Csv, ExportView.Student).Column("student").Distinct());
        Assert.Single(Moved.Export(Csv, Affected, since: Spring).Column("role"), "student");
    }

    private static IEnumerable<(ExportRequest Request, string Text)> Everything() =>
        from view in Enum.GetValues<ExportView>()
        from format in Enum.GetValues<ExportFormat>()
        where format != Ics || view is not (DoorList or Attendance or Affected)
        let request = new ExportRequest { Format = format, View = view }
        select (request, Exporter.Export(request, Moved, Spring).Text());
}
