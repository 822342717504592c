using System.Text;
using Grpc.Core;
using static ExamPlatform.Ingestion.Tests.Tables;

namespace ExamPlatform.Ingestion.Tests;

public sealed class ParkingTests(Rig rig)
{
    private const string Sound =
        """{"id":"ID","timetable":"NAME","student":"ann","exam":"B","action":"enrol","occurredAt":"2026-10-05T09:12:44Z"}""";

    [Theory]
    [InlineData("\"enrol\"", "\"enroll\"", "\"action\" must be")]
    [InlineData("44Z", "44", "with its offset")]
    [InlineData("10-05", "13-45", "with its offset")]
    [InlineData("\"student\"", "\"studentId\"", "\"student\" is missing")]
    [InlineData("\"ann\"", "[\"ann\"]", "\"student\" is missing")]
    [InlineData("\"ann\"", "\"\\u0000\"", "\"student\" is missing")]
    [InlineData("\"ann\"", "\"\\ud800\"", "not valid JSON")]
    [InlineData("\"B\"", "\"Z\"", "has no exam \"Z\"")]
    [InlineData("\"NAME\"", "\"other\"", "no timetable \"other\"")]
    [InlineData("}", "", "not valid JSON")]
    [InlineData(Sound, $"[{Sound}]", "not a JSON object")]
    public async Task An_event_that_cannot_be_applied_is_parked_once_as_it_came_with_its_reason(
        string was, string now, string reason)
    {
        var timetable = await rig.NewTimetableAsync();
        var body = Sound.Replace(was, now).Replace("ID", timetable).Replace("NAME", timetable);

        await rig.DeliverAsync(Encoding.UTF8.GetBytes(body));
        await rig.DeliverAsync(Encoding.UTF8.GetBytes(body));
        await rig.EndQuietPeriodAsync(timetable);

        Assert.Contains(reason, Assert.Single(await rig.ParkedAsync(""), parked => parked.Body == body).Reason);
        Assert.Single(await rig.VersionsAsync(timetable));
    }

    [Fact]
    public void Damaged_bytes_are_read_as_an_event_or_a_fault_and_never_throw()
    {
        var random = new Random(1);
        var faults = Enumerable.Range(0, 3000).Count(_ =>
        {
            var body = Encoding.UTF8.GetBytes(Sound);
            body[random.Next(body.Length)] = (byte)random.Next(256);
            return IncomingEvent.Read(body, null).Fault is not null;
        });

        Assert.InRange(faults, 2000, 2999);
        Assert.Contains("larger than 64 KB", IncomingEvent.Read(new byte[100_000], null).Fault);
        Assert.Contains("not valid JSON", IncomingEvent.Read([], null).Fault);
    }

    [Fact]
    public async Task A_replay_applies_what_it_now_can_and_leaves_the_rest_with_their_new_reason()
    {
        var timetable = NewName();
        Assert.Equal((0, 0, 2), await rig.SubmitAsync(Enrol(timetable, "ann", "B"), Enrol(timetable, "ann", "Z")));
        var before = await rig.ParkedAsync(timetable);
        await rig.UploadAsync(Of(timetable, "ann:A"));

        var receipt = await rig.Client.ReplayParkedEventsAsync(new() { Timetable = timetable }, new CallOptions());
        await rig.EndQuietPeriodAsync(timetable);

        Assert.Equal((1, 0, 1), (receipt.Accepted, receipt.Repeated, receipt.Parked));
        Assert.Equal("ann:A ann:B", await rig.EnrolmentsAsync(timetable));
        var left = Assert.Single(await rig.ParkedAsync(timetable));
        Assert.Equal((before[1].Name, $"The timetable \"{timetable}\" has no exam \"Z\"."), (left.Name, left.Reason));
    }

    [Fact]
    public async Task An_event_whose_exam_goes_while_it_waits_is_parked_and_can_be_replayed()
    {
        var timetable = await rig.NewTimetableAsync("ann:A");
        await rig.SubmitAsync(Enrol(timetable, "bob", "C"));
        await rig.UploadAsync(Of(timetable, "ann:A", "exam\nA\n"));
        await rig.EndQuietPeriodAsync(timetable);
        var parked = Assert.Single(await rig.ParkedAsync(timetable));

        await rig.UploadAsync(Of(timetable, "ann:A"));
        await rig.Client.ReplayParkedEventsAsync(new() { Names = { parked.Name } }, new CallOptions());
        await rig.EndQuietPeriodAsync(timetable);

        Assert.Equal("ann:A bob:C", await rig.EnrolmentsAsync(timetable));
    }

    [Fact]
    public async Task Parked_events_come_in_pages_and_can_be_discarded()
    {
        var timetable = NewName();
        await rig.SubmitAsync(Enumerable.Range(0, 3).Select(_ => Enrol(timetable, "ann", "A")));

        var first = await rig.Client.ListParkedEventsAsync(new() { Timetable = timetable, PageSize = 2 }, new CallOptions());
        var last = await rig.Client.ListParkedEventsAsync(
            new() { Timetable = timetable, PageSize = 2, PageToken = first.NextPageToken }, new CallOptions());
        await DiscardAsync();

        Assert.Equal((2, 3, ""), (first.ParkedEvents.Count, first.TotalSize, last.NextPageToken));
        Assert.Equal(first.ParkedEvents, await rig.ParkedAsync(timetable));
        Assert.Equal(StatusCode.NotFound, (await Assert.ThrowsAsync<RpcException>(DiscardAsync)).StatusCode);

        async Task DiscardAsync() =>
            await rig.Client.DeleteParkedEventAsync(new() { Name = Assert.Single(last.ParkedEvents).Name });
    }
}
