using System.Diagnostics;
using Google.Protobuf.WellKnownTypes;

namespace ExamPlatform.Ingestion;

/// <summary>Makes one new version of a timetable's data from its pending events, unless they change nothing.</summary>
internal sealed class PendingEventProcessor(IngestionStore store, ProblemCache problems)
{
    // A version names its events, and has to fit in one message.
    private const int MostEvents = 100_000;
    private const int MostLinks = 100;

    public async Task ApplyAsync(string timetable, CancellationToken cancellation)
    {
        await using var tx = await store.BeginAsync(cancellation);
        var latest = (await LatestVersion.FindAsync(tx.Connection, timetable))!;
        var cached = await problems.GetAsync(tx.Connection, latest);
        var pending = await EventTable.PendingAsync(tx.Connection, timetable, MostEvents);
        using var span = StartSpan(pending)?.SetTag("exams.timetable", timetable).SetTag("exams.events", pending.Count);

        await ParkAsync(tx.Connection, timetable, cached, pending.FindAll(one => cached.CanonicalCode(one.Exam) is null));
        pending.RemoveAll(one => cached.CanonicalCode(one.Exam) is null);
        var earlier = await EventTable.AppliedAsync(tx.Connection, timetable, [.. pending.Select(one => one.Student).Distinct()]);
        var problem = LatestWins.Apply(cached, pending, earlier);
        var snapshot = Snapshot.Of(problem);
        var ids = pending.Column(one => one.Id);
        if (snapshot.Hash != latest.Hash)
        {
            await SnapshotTable.StoreAsync(tx.Connection, snapshot, cached.Snapshot);
            await tx.AppendAsync(new EnrolmentsChanged(timetable, latest.Version + 1, snapshot.Hash, ids));
            problems.Add(timetable, snapshot, problem);
        }

        await EventTable.MarkAppliedAsync(tx.Connection, timetable, ids);
        await tx.CommitAsync();
    }

    /// <summary>Starts a span in the first event's trace. A span has only one parent, so the other traces become links.</summary>
    private static Activity? StartSpan(List<StoredEvent> events)
    {
        var traces = events.Select(one => one.TraceParent).Distinct()
            .Select(parent => ActivityContext.TryParse(parent, null, isRemote: true, out var context) ? context : default)
            .Where(context => context != default)
            .Take(MostLinks)
            .ToArray();
        return Telemetry.Source.StartActivity(
            "apply enrolment events",
            ActivityKind.Internal,
            traces.FirstOrDefault(),
            links: traces.Skip(1).Select(context => new ActivityLink(context)));
    }

    /// <summary>Parks pending events whose exam an import has removed. An erased student's are dropped.</summary>
    private static async Task ParkAsync(NpgsqlConnection db, string timetable, CachedProblem cached, List<StoredEvent> orphans)
    {
        if (orphans.Count == 0)
        {
            return;
        }

        var students = (await StudentTable.FindAsync(db, timetable, orphans.Select(one => one.Student), []))
            .ToDictionary(student => student.Key, student => student.Id);
        var sent = orphans.Where(one => students.ContainsKey(one.Student)).Column(one => new V1.EnrolmentEvent
        {
            Id = one.Id,
            Timetable = timetable,
            Student = students[one.Student],
            Exam = one.Exam,
            Action = one.Enrol ? "enrol" : "withdraw",
            OccurredAt = Timestamp.FromDateTime(one.OccurredAt),
        });
        await ParkedTable.ParkAsync(db, [.. sent.Select(one => IncomingEvent.Of(one, null).Validate(cached))]);
        await EventTable.DeleteAsync(db, orphans.Column(one => one.Id));
    }
}
