using System.Text;
using static ExamPlatform.Ingestion.Tests.Tables;

namespace ExamPlatform.Ingestion.Tests;

public sealed class ErasureTests(Rig rig)
{
    private readonly string student = $"x{Guid.NewGuid():N}";

    [Fact]
    public async Task After_an_erasure_the_identifier_is_nowhere_and_every_version_still_opens()
    {
        var timetable = await rig.NewTimetableAsync($"ann:A {student}:A");
        await rig.NewTimetableAsync($"{student}:B");
        var pending = Enrol(timetable, student, "B");
        await rig.SubmitAsync(pending, Enrol(timetable, student, "unknown"), Enrol(timetable, "ann", "unknown"));
        await rig.DeliverAsync(Encoding.UTF8.GetBytes($"{{\"student\": \"{student}\", "));
        Assert.Equal(["parked_events", "students"], await rig.TablesHoldingAsync(student));

        var erased = await EraseAsync("");
        await rig.SubmitAsync(pending);
        await rig.EndQuietPeriodAsync(timetable);

        Assert.Equal((2, 2), (erased.TimetableCount, erased.ParkedEventCount));
        Assert.Empty(await rig.TablesHoldingAsync(student));
        Assert.Contains("ann", Assert.Single(await rig.ParkedAsync(timetable)).Body);
        Assert.Equal("?:A ?:B ann:A", await rig.EnrolmentsAsync(timetable));
        Assert.Equal(2, (await rig.FetchAsync((await rig.VersionsAsync(timetable))[0].Hash)).Students.Length);
    }

    [Fact]
    public async Task An_erasure_in_one_timetable_leaves_the_others_and_its_key_goes_to_nobody_else()
    {
        var (timetable, other) = (await rig.NewTimetableAsync($"ann:A {student}:A"), await rig.NewTimetableAsync($"{student}:B"));

        await EraseAsync(timetable);
        await rig.SubmitAsync(Enrol(timetable, "zed", "C"));
        await rig.EndQuietPeriodAsync(timetable);

        Assert.Equal("?:A ann:A zed:C", await rig.EnrolmentsAsync(timetable));
        Assert.Equal($"{student}:B", await rig.EnrolmentsAsync(other));
    }

    private async Task<V1.EraseStudentResponse> EraseAsync(string timetable) =>
        await rig.Client.EraseStudentAsync(new() { Student = student.ToUpperInvariant(), Timetable = timetable });
}
