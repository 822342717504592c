using System.Text;
using static ExamPlatform.Exports.ExportFormat;
using static ExamPlatform.Exports.ExportView;
using static ExamPlatform.Exports.Tests.College;

namespace ExamPlatform.Exports.Tests;

public sealed class CalendarTests
{
    [Fact]
    public void Nine_o_clock_is_nine_in_the_timetables_zone_on_both_sides_of_a_clock_change()
    {
        var events = Spring.Export(Ics).Events();

        Assert.Equal(["MATH101 / ENG101 Calculus", "0042 Poetry, \"old\"; and new"], events.Select(entry => entry.Summary));
        Assert.Equal([new(2027, 3, 26, 9, 0, 0), new DateTime(2027, 3, 29, 8, 0, 0)], events.Select(entry => entry.Start.AsUtc));
        Assert.All(events, entry => Assert.Equal(9, entry.Start.ToTimeZone("Europe/London").Hour));
        Assert.Equal([120, 90], events.Select(entry => (entry.End.AsUtc - entry.Start.AsUtc).TotalMinutes));
    }

    [Fact]
    public void A_moved_exam_keeps_its_id_and_has_a_higher_sequence() => Assert.All(
        [(Master, null), (Department, "Arts"), (ExportView.Room, "Hall"), (ExportView.Student, "A9")],
        ((ExportView View, string Of) asked) =>
        {
            var (was, now) =
                (Spring.Export(Ics, asked.View, asked.Of).Events()[^1], Moved.Export(Ics, asked.View, asked.Of).Events()[^1]);
            Assert.Equal(was.Uid, now.Uid);
            Assert.Equal((3, 4), (was.Sequence, now.Sequence));
            Assert.Equal(was.Start.AsUtc.AddHours(5), now.Start.AsUtc);
        });

    [Fact]
    public void A_duty_that_has_gone_is_cancelled_under_its_old_id()
    {
        var was = Spring.Export(Ics, ExportView.Invigilator, "S1").Events();
        var now = Moved.Export(Ics, ExportView.Invigilator, "S1", since: Spring).Events();

        Assert.Equal(was.Select(entry => entry.Uid), now.Select(entry => entry.Uid));
        Assert.Equal(["CONFIRMED", "CANCELLED"], now.Select(entry => entry.Status));
    }

    [Fact]
    public void Everyone_gets_a_calendar_of_their_own_and_no_two_entries_share_an_id()
    {
        var calendars = Spring.Export(Ics, ExportView.Student).Unzipped();

        Assert.Equal(
            ["student-A9.ics", "student-A10.ics", "student-A11.ics", "student-A12.ics"], calendars.Select(file => file.Name));
        Assert.Equal(Spring.Export(Ics, ExportView.Student, "A11").Content, calendars[2].Content);
        Assert.Equal("Quiet, seat 1", Assert.Single(calendars[2].Events()).Location);
        Assert.Distinct(calendars.SelectMany(ReadBack.Events).Select(entry => entry.Uid));
    }

    [Fact]
    public void Rooms_whose_names_leave_no_file_name_still_get_a_file_each()
    {
        var edition = With(problem => problem with { Rooms = [new("大厅", 3), new("教室", 2), new("静室", 1)] });

        Assert.Equal(3, edition.Export(Ics, ExportView.Room).Unzipped().DistinctBy(file => file.Name).Count());
    }

    [Fact]
    public void A_long_title_with_line_breaks_stays_one_title_in_short_lines()
    {
        var title = $"{string.Concat(Enumerable.Repeat("数学😀", 40))}\nEND:VEVENT\nATTENDEE:x";
        var file = Titled(title).Export(Ics);

        Assert.Equal($"MATH101 / ENG101 {title}", file.Events()[0].Summary);
        Assert.All(Encoding.Latin1.GetString(file.Content).Split("\r\n"), line => Assert.InRange(line.Length, 0, 75));
    }
}
