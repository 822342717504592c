using System.Diagnostics;
using ExamPlatform.Hosting;
using ExamPlatform.Wire;
using Google.Protobuf.WellKnownTypes;

namespace ExamPlatform.Ingestion;

/// <summary>Makes one new version of a timetable's data from its pending events, unless they change nothing.</summary>
internal sealed class Applier(IngestionStore store, NewestProblems problems)
{
    // A version names its events, and has to fit in one message.
    private const int MostEvents = 100_000;
    private const int MostLinks = 100;

    public async Task ApplyAsync(string timetable, CancellationToken cancellation)
    {
        await using var change = await store.BeginAsync(cancellation);
        var head = (await Head.FindAsync(change.Store, timetable))!;
        var open = await problems.OpenAsync(change.Store, head);
        var pending = await EventTable.PendingAsync(change.Store, timetable, MostEvents);
        using var span = Continue(pending)?.SetTag("exams.timetable", timetable).SetTag("exams.events", pending.Count);

        await ParkAsync(change.Store, timetable, open, pending.FindAll(one => open.Spell(one.Exam) is null));
        pending.RemoveAll(one => open.Spell(one.Exam) is null);
        var earlier = await EventTable.AppliedAsync(change.Store, timetable, [.. pending.Select(one => one.Student).Distinct()]);
        var problem = LatestWins.Apply(open, pending, earlier);
        var snapshot = Snapshot.Of(problem);
        var ids = pending.Column(one => one.Id);
        if (snapshot.Hash != head.Hash)
        {
            await SnapshotTable.StoreAsync(change.Store, snapshot, open.Snapshot);
            await change.AppendAsync(new EnrolmentsChanged(timetable, head.Version + 1, snapshot.Hash, ids));
            problems.Keep(timetable, snapshot, problem);
        }

        await EventTable.MarkAppliedAsync(change.Store, timetable, ids);
        await change.CommitAsync();
    }

    /// <summary>Starts a span in the first event's trace. A span has only one parent, so the other traces become links.</summary>
    private static Activity? Continue(List<StoredEvent> events)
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
    private static async Task ParkAsync(NpgsqlConnection db, string timetable, OpenProblem open, List<StoredEvent> orphans)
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
        await ParkedTable.ParkAsync(db, [.. sent.Select(one => Arrival.Of(one, null).Against(open))]);
        await EventTable.ForgetAsync(db, orphans.Column(one => one.Id));
    }
}
