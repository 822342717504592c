using ExamPlatform.ExamDay;
using ExamPlatform.Samples;
using static ExamPlatform.Exports.ExportFormat;
using static ExamPlatform.Exports.ExportView;

namespace ExamPlatform.Exports.Tests;

/// <summary>A small generated university, with the rooms, seats and duties that the planner really gives.</summary>
public sealed class UniversityTests
{
    private static readonly RevisionData Autumn =
        Planned(Generator.Generate(new() { Scale = 0.05, Staff = 60, AccommodatedPercent = 5 }));

    [Fact]
    public void Every_enrolment_has_the_same_seat_on_the_students_timetable_and_the_attendance_sheet()
    {
        var own = Places(ExportView.Student);

        Assert.Equal(Autumn.Problem.Students.Sum(student => student.Exams.Length), own.Length);
        Assert.Equal(own.Order(), Places(Attendance).Order());
    }

    [Fact]
    public void Door_lists_leave_out_only_students_who_are_seated_apart()
    {
        var (own, listed) = (Places(ExportView.Student).ToHashSet(), Places(DoorList).ToHashSet());
        var apart = Autumn.Problem.Students.Where(student => student.Accommodation?.SeatedApart() == true).ToArray();
        var alone = Ids(apart.Where(student => student.Accommodation.RoomAlone));

        Assert.NotEmpty(alone);
        Assert.Subset(own, listed);
        Assert.Subset(Ids(apart), own.Except(listed).Select(place => place.Student).ToHashSet());
        Assert.DoesNotContain(listed, place => alone.Contains(place.Student));
    }

    [Fact]
    public void The_printed_master_has_every_code()
    {
        var text = Autumn.Export(Pdf).Text();

        Assert.All(
            Autumn.Problem.Exams.SelectMany(exam => exam.AllCodes()),
            code => Assert.Contains(code, text, StringComparison.Ordinal));
    }

    private static HashSet<string> Ids(IEnumerable<Domain.Student> students) =>
        [.. students.Select(one => Autumn.Students[one.Key].Id)];

    private static (string Student, string Exam, string Seat)[] Places(ExportView view)
    {
        var file = Autumn.Export(Csv, view);
        var seats = file.Column("room").Zip(file.Column("seat"), (room, seat) => $"{room} {seat}");
        return [.. file.Column("student").Zip(file.Column("exam"), seats).Where(place => place.First != "")];
    }

    // Exports do not care how good a timetable is, so each calendar's slots are simply dealt out in turn.
    private static RevisionData Planned(Sample sample)
    {
        var problem = sample.Problem;
        var slots = Enumerable.Range(0, problem.Slots.Length).ToLookup(slot => problem.Slots[slot].Calendar);
        var dealt = problem.Exams.Select(
            (exam, turn) => new Placement(slots[exam.Calendar].ElementAt(turn % slots[exam.Calendar].Count()), []));
        var plan = DayPlanner.Plan(problem, RoomPlanner.Fit(problem, new([.. dealt])), previous: null);
        var identities = sample.Students.Index().ToDictionary(one => one.Index, one => one.Item);
        return new("autumn", 1, College.Spring.CommittedAt, problem, plan, identities);
    }
}
