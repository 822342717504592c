using ExamPlatform.Samples;
using ExamPlatform.V1;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using RabbitMQ.Client;

namespace ExamPlatform.PlatformBench;

/// <summary>Upstream enrolment events, against the solved sample of UKM's size.</summary>
internal static class EventRows
{
    /// <summary>From the first persistent message sent until PostgreSQL holds the last.</summary>
    public static async IAsyncEnumerable<Figure> IntakeAsync(Tool tool)
    {
        const int Count = 20_000;
        await using var broker = await TestBroker.StartAsync();
        await using var served = await Served.StartAsync(tool, broker);
        var sample = await served.SolveSampleAsync();
        var bodies = sample.Problem.Students
            .SelectMany(student => student.Exams.Select(exam => Event(sample, student.Key, exam, "withdraw")))
            .Take(Count)
            .Select(withdrawal => ByteString.CopyFromUtf8(JsonFormatter.Default.Format(withdrawal)).Memory)
            .ToArray();
        await using var connection = await new ConnectionFactory { Uri = new Uri(broker.Url) }.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync(new CreateChannelOptions(true, true, null));
        var persistent = new BasicProperties { Persistent = true };
        var time = await Timing.OfAsync(async () =>
        {
            foreach (var batch in bodies.Chunk(1000))
            {
                await Task.WhenAll(batch.Select(body =>
                    channel.BasicPublishAsync("exams.enrolments", "", mandatory: true, persistent, body).AsTask()));
            }

            await Timing.UntilAsync(
                async () => await served.CountAsync("select count(*) from ingestion.enrolment_events") == Count);
        });
        yield return new("Upstream events taken in a second, over RabbitMQ", $"{Count / time.TotalSeconds:N0}", "2,000");
    }

    /// <summary>Each event gives a student two exams at once, so that the repair has to move something.</summary>
    public static async IAsyncEnumerable<Figure> RepairAsync(Tool tool)
    {
        const int Count = 5;
        await using var served = await Served.StartAsync(tool);
        var sample = await served.SolveSampleAsync();
        List<TimeSpan> waits = [];
        for (var round = 0; round < Count; round++)
        {
            var before = await served.Client.History.GetRevisionAsync(new() { Name = Served.Latest, View = RevisionView.Full });
            var clash = Clashes(sample, before).First(found => found.Student >= round * 1000);
            var time = await Timing.OfAsync(async () =>
            {
                await served.Client.Enrolments.SubmitEnrolmentEventsAsync(
                    new() { Events = { Event(sample, clash.Student, clash.Exam, "enrol") } });
                await Timing.UntilAsync(async () => (await served.StateAsync()).LatestRevision > before.Number);
            });
            var after = await served.Client.History.GetRevisionAsync(new() { Name = Served.Latest, View = RevisionView.Basic });
            waits.Add(after is { Score.Feasible: true, ChangeCount: > 0 }
                ? time - TimeSpan.FromSeconds(Served.QuietSeconds)
                : throw new InvalidOperationException($"The clash was not repaired: {after}"));
        }

        yield return new($"A repaired revision after the quiet period, slowest of {Count}", waits.Max().Text(), "within 2 s");
    }

    private static IEnumerable<(int Student, int Exam)> Clashes(Sample sample, Revision revision)
    {
        var byCode = revision.Placements.ToDictionary(placement => placement.Exam, placement => placement.Slot);
        var slots = Array.ConvertAll(sample.Problem.Exams, exam => byCode[exam.Code]);
        return from student in sample.Problem.Students
               from exam in Enumerable.Range(0, slots.Length).Except(student.Exams)
               where student.Exams.Any(own => slots[own] == slots[exam])
               select (student.Key, exam);
    }

    private static EnrolmentEvent Event(Sample sample, int student, int exam, string action) => new()
    {
        Id = $"{Guid.NewGuid()}",
        Timetable = Served.Id,
        Student = sample.Students[student].Id,
        Exam = sample.Problem.Exams[exam].Code,
        Action = action,
        OccurredAt = Timestamp.FromDateTime(DateTime.UtcNow),
    };
}
