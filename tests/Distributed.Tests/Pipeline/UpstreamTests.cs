using System.Diagnostics;
using ExamPlatform.V1;

namespace ExamPlatform.Distributed.Tests;

[Collection(nameof(Deployment))]
public sealed class UpstreamTests(Deployment platform)
{
    private readonly StudentSystem upstream = new(platform.Broker);

    [Fact]
    public async Task A_plain_event_that_makes_a_clash_leads_to_a_repair_of_one_exam_and_published_stays_put()
    {
        var timetable = await platform.ImportAsync();
        var solved = await platform.SolveAsync(timetable);
        await platform.Client.Editing.PublishRevisionAsync(new() { Name = solved.Name });
        var clash = Clash(timetable, solved);

        await upstream.PublishAsync([clash.Json(), clash.Json()]);

        var repaired = await platform.RevisionAfterAsync(timetable, solved);
        Assert.Equal((RevisionKind.Repair, 2, true), (repaired.Kind, repaired.Number, repaired.Score.Feasible));
        Assert.Equal([clash.Id], repaired.EventIds);
        Assert.Single(repaired.Changes, change => change.From.Slot != change.To.Slot);
        var state = await platform.Client.Timetables.GetTimetableAsync(new() { Name = Names.Timetable(timetable) });
        Assert.Equal(1, state.PublishedRevision);
        Assert.True((await platform.Client.History.VerifyHistoryAsync(new() { Parent = Names.Timetable(timetable) })).Valid);
    }

    [Fact]
    public async Task A_message_that_is_not_JSON_is_parked_with_its_reason()
    {
        await upstream.PublishAsync(["{ not json"u8.ToArray()]);

        var parked = await Eventually.GetAsync(
            async () => (await platform.Client.Enrolments.ListParkedEventsAsync(new())).ParkedEvents
                .FirstOrDefault(one => one.Body == "{ not json"),
            "the parked event");
        Assert.Contains("not valid JSON", parked.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public async Task One_trace_runs_from_the_event_to_the_commit_and_no_telemetry_names_a_student()
    {
        var timetable = await platform.ImportAsync();
        var solved = await platform.SolveAsync(timetable);
        var clash = Clash(timetable, solved);
        var trace = ActivityTraceId.CreateRandom().ToString();
        using var http =
            new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = platform.Services.Timetables.Http };
        (await http.GetAsync($"/v1/timetables/{clash.Student}?student={clash.Student}")).Dispose();

        await upstream.PublishAsync([clash.Json()], $"00-{trace}-{ActivitySpanId.CreateRandom()}-01");

        Assert.Equal(trace, (await platform.RevisionAfterAsync(timetable, solved)).TraceId);
        await SpansAsync(
            trace,
            ("ingestion", "receive exams.enrolments"),
            ("scheduling", "repair"),
            ("rooms", "allocate rooms"),
            ("evaluation", "evaluate"),
            ("timetables", "commit revision"),
            ("timetables", "relay revision-recorded.v1"));
        await Eventually.TrueAsync(() => Roots(trace).SequenceEqual(["receive exams.enrolments"]), "each span's parent");
        await SpansAsync(solved.TraceId, ("scheduling", "construction"), ("scheduling", "search"));
        Assert.Contains(
            platform.Collector.Spans, span => span.Trace == solved.TraceId && span is { Name: "construction", Events: > 0 });
        await Eventually.TrueAsync(() => platform.Collector.Mentions("logs", $"{timetable} solve 2"), "the repair's logs");
        await Eventually.TrueAsync(() => platform.Collector.Mentions("metrics", "exams.search.moves"), "the search's metrics");
        Assert.All(["traces", "metrics", "logs"], signal => Assert.False(platform.Collector.Mentions(signal, "MATRIC"), signal));
        Assert.DoesNotContain("MATRIC", platform.Services.Output, StringComparison.Ordinal);
        Assert.False(platform.Collector.Mentions("traces", "job-progressed"));
    }

    /// <summary>There are more exams than slots, so two share one.</summary>
    private UpstreamEvent Clash(string timetable, Revision solved)
    {
        var together = solved.Placements.GroupBy(placement => placement.Slot).First(slot => slot.Count() > 1).ToArray();
        var student = platform.College.Enrolments.First(row => row.Exam == together[0].Exam).Student;
        return new UpstreamEvent($"sis-{timetable}", timetable, student, together[1].Exam, "enrol", DateTime.UtcNow);
    }

    private IEnumerable<string> Roots(string trace)
    {
        var spans = Array.FindAll(platform.Collector.Spans, span => span.Trace == trace);
        return spans.Where(span => !spans.Any(other => other.Id == span.Parent)).Select(span => span.Name);
    }

    private Task SpansAsync(string trace, params (string Service, string Name)[] expected) => Task.WhenAll(expected.Select(
        wanted => Eventually.TrueAsync(
            () => platform.Collector.Spans.Any(span => span.Trace == trace && (span.Service, span.Name) == wanted),
            $"the span {wanted}")));
}
