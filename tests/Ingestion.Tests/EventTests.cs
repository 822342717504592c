using System.Diagnostics;
using System.Text;
using ExamPlatform.Testing;
using static ExamPlatform.Ingestion.Tests.Tables;

namespace ExamPlatform.Ingestion.Tests;

public sealed class EventTests(Rig rig)
{
    [Fact]
    public async Task Events_wait_for_the_quiet_period_and_make_one_version_that_names_them()
    {
        var timetable = await rig.NewTimetableAsync("ann:A bob:B");
        V1.EnrolmentEvent[] events = [Enrol(timetable, "ANN", "c"), Withdraw(timetable, "bob", "B"), Enrol(timetable, "cy", "A")];

        Assert.Equal((2, 0, 0), await rig.SubmitAsync(events[..2]));
        Assert.Equal((1, 0, 0), await rig.SubmitAsync(events[2]));
        Assert.Single(await rig.VersionsAsync(timetable));
        await rig.EndQuietPeriodAsync(timetable);

        Assert.Equal(events.Select(one => one.Id), Assert.Single(await rig.VersionsAsync(timetable, after: 1)).EventIds);
        Assert.Equal("ann:A ann:C cy:A", await rig.EnrolmentsAsync(timetable));
    }

    [Fact]
    public async Task A_repeated_id_has_no_effect_whatever_it_says()
    {
        var timetable = await rig.NewTimetableAsync("ann:A");
        var first = Enrol(timetable, "ann", "B");
        var other = new V1.EnrolmentEvent(Withdraw(timetable, "ann", "A", second: 9)) { Id = first.Id };

        Assert.Equal((1, 2, 0), await rig.SubmitAsync(first, first, other));
        await rig.EndQuietPeriodAsync(timetable);
        Assert.Equal((0, 2, 0), await rig.SubmitAsync(other, new(first) { Exam = "unknown" }));
        await rig.EndQuietPeriodAsync(timetable);

        Assert.Equal("ann:A ann:B", await rig.EnrolmentsAsync(timetable));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task The_latest_event_wins_however_they_are_shuffled_repeated_and_gathered(int seed)
    {
        var random = new Random(seed);
        var timetable = await rig.NewTimetableAsync("s0:A s1:B");
        var events = Enumerable.Range(0, 400)
            .Select(_ => (Student: $"s{random.Next(40)}", Exam: $"{"ABC"[random.Next(3)]}", Second: random.Next(6)))
            .Select(one => random.Next(2) == 0
                ? Enrol(timetable, one.Student, one.Exam, one.Second)
                : Withdraw(timetable, one.Student, one.Exam, one.Second))
            .ToArray();
        HashSet<string> expected = ["s0:A", "s1:B"];
        foreach (var one in events.OrderBy(one => one.OccurredAt).ThenBy(one => one.Action == "enrol"))
        {
            _ = one.Action == "enrol" ? expected.Add($"{one.Student}:{one.Exam}") : expected.Remove($"{one.Student}:{one.Exam}");
        }

        V1.EnrolmentEvent[] delivered = [.. events, .. random.GetItems(events, 200)];
        random.Shuffle(delivered);
        foreach (var gathered in delivered.Chunk(100))
        {
            await Task.WhenAll(gathered.Chunk(25).Select(batch => rig.SubmitAsync(batch)));
            await rig.EndQuietPeriodAsync(timetable);
        }

        Assert.Equal(Sorted(expected), await rig.EnrolmentsAsync(timetable));
        Assert.Distinct((await rig.VersionsAsync(timetable)).SelectMany(version => version.EventIds));
    }

    [Fact]
    public async Task An_event_that_changes_nothing_makes_no_version_but_still_outranks_an_older_one()
    {
        var timetable = await rig.NewTimetableAsync("ann:A");

        await rig.SubmitAsync(Enrol(timetable, "ann", "A", second: 2));
        await rig.EndQuietPeriodAsync(timetable);
        await rig.SubmitAsync(Withdraw(timetable, "ann", "A", second: 1));
        await rig.EndQuietPeriodAsync(timetable);

        Assert.Single(await rig.VersionsAsync(timetable));
    }

    [Fact]
    public async Task Changing_from_one_cross_listed_code_to_the_other_keeps_the_seat()
    {
        var timetable = await rig.NewTimetableAsync("ann:A bob:A", "exam,same as\nA,\nA2,A\n");

        await rig.SubmitAsync(
            Enrol(timetable, "ann", "A2", 1), Withdraw(timetable, "ann", "A", 2), Withdraw(timetable, "bob", "A", 2));
        await rig.EndQuietPeriodAsync(timetable);

        Assert.Equal("ann:A", await rig.EnrolmentsAsync(timetable));
    }

    [Fact]
    public async Task An_import_replaces_applied_events_with_a_warning_and_pending_ones_apply_over_it()
    {
        var timetable = await rig.NewTimetableAsync("ann:A");
        await rig.SubmitAsync(Enrol(timetable, "ann", "B", second: 5));
        await rig.EndQuietPeriodAsync(timetable);
        await rig.SubmitAsync(Enrol(timetable, "ann", "C"), Withdraw(timetable, "ann", "B", second: 1));

        var imported = await rig.UploadAsync(Of(timetable, "ann:A bob:A"));
        await rig.EndQuietPeriodAsync(timetable);

        Assert.Contains(imported.Report.Findings, finding => finding.Message.Contains("replace those changes"));
        Assert.Equal("ann:A ann:C bob:A", await rig.EnrolmentsAsync(timetable));
    }

    [Fact]
    public async Task The_trace_of_an_upstream_message_goes_on_to_the_announcement()
    {
        var timetable = await rig.NewTimetableAsync("ann:A");
        var trace = ActivityTraceId.CreateRandom();
        var json = $$"""
            { "id": "{{timetable}}", "timetable": "{{timetable}}", "student": 104233, "exam": "B", "action": "enrol",
              "occurredAt": "2026-10-05T17:12:44.123456789+08:00", "campus": "Bangi" }
            """;

        await rig.DeliverAsync(Encoding.UTF8.GetBytes(json), $"00-{trace}-{ActivitySpanId.CreateRandom()}-01");
        await rig.EndQuietPeriodAsync(timetable);

        Assert.Equal("104233:B ann:A", await rig.EnrolmentsAsync(timetable));
        await Eventually.TrueAsync(() => rig.Heard.Any(Announces), "the announcement");
        Assert.Equal(trace, rig.Heard.First(Announces).Trace);

        bool Announces((Contracts.ProblemChanged News, ActivityTraceId) heard) =>
            (heard.News.Timetable, heard.News.Version) == (timetable, 2);
    }

    [Fact]
    public async Task Events_left_pending_by_a_process_that_ended_are_applied_by_the_next_when_they_have_been_quiet()
    {
        await using var first = new Rig();
        await first.InitializeAsync();
        var timetable = await first.NewTimetableAsync("ann:A");
        await first.SubmitAsync(Enrol(timetable, "ann", "B"));
        await first.DisposeAsync();

        await using var next = new Rig { Quiet = "0.05" };
        await next.StartAsync(first.Database);

        await Eventually.TrueAsync(async () => await next.EnrolmentsAsync(timetable) == "ann:A ann:B", "the pending event");
    }

    [Fact]
    public async Task The_longest_wait_ends_a_gathering_that_is_never_quiet()
    {
        await using var impatient = new Rig { LongestWait = "0.05" };
        await impatient.InitializeAsync();
        var timetable = await impatient.NewTimetableAsync("ann:A");

        await impatient.SubmitAsync(Enrol(timetable, "ann", "B"));

        await Eventually.TrueAsync(async () => await impatient.EnrolmentsAsync(timetable) == "ann:A ann:B", "the event");
    }
}
