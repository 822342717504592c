using static ExamPlatform.Exports.ExportFormat;
using static ExamPlatform.Exports.ExportView;
using static ExamPlatform.Exports.Tests.College;

namespace ExamPlatform.Exports.Tests;

public sealed class ViewTests
{
    [Fact]
    public void The_master_has_a_row_for_each_exam_and_room_with_every_code_and_the_unplaced_last() => Assert.Equal(
        [
            "exam|cross_listed|title|department|slot|date|start|end|room|seats|pinned",
            "MATH101|ENG101|Calculus|Science|1|2027-03-26|09:00|11:00|Hall|3|",
            "MATH101|ENG101|Calculus|Science|1|2027-03-26|09:00|11:00|Annex|1|",
            "0042||Poetry, \"old\"; and new|Arts|10|2027-03-29|09:00|10:30|Hall|3|",
            "LAW200||Torts|||||||1|",
        ],
        Spring.Export(Csv).Lines());

    [Fact]
    public void Every_view_has_the_same_rows_in_csv_xlsx_and_json() => Assert.All(Enum.GetValues<ExportView>(), view =>
    {
        var csv = Moved.Export(Csv, view, since: Spring).Lines();
        Assert.True(csv.Length > 1);
        Assert.Equal(csv, Moved.Export(Xlsx, view, since: Spring).Lines());
        Assert.Equal(csv[1..], Moved.Export(Json, view, since: Spring).Lines()[1..]);
    });

    [Fact]
    public void A_cross_listed_exam_is_under_each_of_its_departments()
    {
        Assert.Equal(["MATH101", "MATH101"], Spring.Export(Csv, Department, "engineering").Column("exam"));
        Assert.Equal(
            ["Arts", "Engineering", "Engineering", "Science", "Science", ""],
            Spring.Export(Csv, Department).Column("department"));
    }

    [Fact]
    public void A_room_lists_its_own_exams() => Assert.Equal(
        ["Annex|1|2027-03-26|09:00|11:00|MATH101|ENG101|Calculus|1"], Spring.Export(Csv, ExportView.Room, "Annex").Lines()[1..]);

    [Fact]
    public void A_student_sees_their_seat_and_their_unplaced_exam() => Assert.Equal(
        ["A10|Ben Tenth|MATH101|ENG101|Calculus|1|2027-03-26|09:00|11:00|Hall|2", "A10|Ben Tenth|LAW200||Torts||||||"],
        Spring.Export(Csv, ExportView.Student, "A10").Lines()[1..]);

    [Fact]
    public void A_door_list_is_in_the_order_people_look_for_their_number() => Assert.Equal(
        ["A9", "A10", "A12"], Spring.Export(Csv, DoorList, "ENG101").Column("student"));

    [Fact]
    public void An_attendance_sheet_has_a_line_for_every_seat() => Assert.Equal(
        ["Zoë Müller", "(erased)", "(no enrolment record)"], Spring.Export(Csv, Attendance, "2027-03-29").Column("name"));

    [Fact]
    public void An_invigilator_sees_only_their_own_duties() => Assert.Equal(
        [
            "S1|Ann Chief|chief|1|2027-03-26|09:00|11:00|Hall|MATH101 / ENG101|3|",
            "S1|Ann Chief|chief|10|2027-03-29|09:00|10:30|Hall|0042|3|",
        ],
        Spring.Export(Csv, ExportView.Invigilator, "S1").Lines()[1..]);

    [Fact]
    public void Only_those_whose_own_timetable_changed_are_affected() => Assert.Equal(
        [
            "student|A9|Zoë Müller|0042|time|10|2027-03-29|09:00|10:30|Hall|1|11|2027-03-29|14:00|15:30|Hall|1",
            "invigilator|S1|Ann Chief|0042|removed|10|2027-03-29|09:00|10:30|Hall|||||||",
            "invigilator|S2|Bob Second|0042|added|||||||11|2027-03-29|14:00|15:30|Hall|",
        ],
        Moved.Export(Csv, Affected, since: Spring).Lines()[1..]);

    [Fact]
    public void A_changed_seat_room_or_length_is_news_to_that_student_alone()
    {
        var students = Spring.Problem.Students;
        var later = With(problem => problem with
        {
            Students = [.. students[..4], students[4] with { Accommodation = new() { ExtraMinutes = 10 } }],
        });
        Seat[] seats = [new(0, Annex, 2), new(1, Hall, 1), .. Spring.Timetable.Seats[Calculus][2..]];
        later = later with { Timetable = later.Timetable with { Seats = [seats, .. later.Timetable.Seats[1..]] } };

        var file = later.Export(Csv, Affected, since: Spring);

        Assert.Equal(
            [("A9", "room"), ("A10", "seat"), ("A12", "length"), ("S3", "length")], file.Column("id").Zip(file.Column("change")));
    }

    [Fact]
    public void Nobody_is_affected_when_only_the_order_of_the_data_changes()
    {
        var problem = Spring.Problem with
        {
            Exams = [.. Spring.Problem.Exams.Reverse()],
            Rooms = [.. Spring.Problem.Rooms.Reverse()],
            Staff = [.. Spring.Problem.Staff.Reverse()],
            Students = Array.ConvertAll(
                Spring.Problem.Students, one => one with { Exams = [.. one.Exams.Select(exam => 2 - exam).Order()] }),
        };
        var reordered = Spring with { Problem = problem, Timetable = CarryOver.Into(problem, Spring.Problem, Spring.Timetable) };

        Assert.Empty(reordered.Export(Csv, Affected, since: Spring).Column("id"));
    }

    [Fact]
    public void Only_generated_data_says_that_it_is() => Assert.All(Enum.GetValues<ExportFormat>(), format =>
    {
        var file = With(problem => problem with { Generated = true }).Export(format);
        Assert.StartsWith("spring-generated-r3-master.", file.Name, StringComparison.Ordinal);
        Assert.Matches(format == Json ? "\"generated\": true" : "(?i)generated", format == Json ? Raw(file) : file.Text());
        Assert.DoesNotMatch("(?i)generated", Spring.Export(format).Text());
    });

    [Fact]
    public void A_file_name_is_safe_whatever_the_timetable_is_called() => Assert.Equal(
        "Ete-2027-r3-room-Hall.csv",
        (Spring with { Name = "../Été \"2027\"\r\n" }).Export(Csv, ExportView.Room, "Hall").Name);

    private static string Raw(ExportedFile file) => System.Text.Encoding.UTF8.GetString(file.Content);
}
