using System.Diagnostics.Metrics;
using ExamPlatform.Domain;

namespace ExamPlatform.Ingestion;

/// <summary>Takes events in, a batch to a transaction. Each is then pending, parked, or known to be a repeat.</summary>
internal sealed class Inbox(IngestionStore store, ProblemCache problems, EventDebouncer debouncer)
{
    private const int ReplayBatch = 5_000;

    private static readonly Counter<long> Received = Telemetry.Meter.CreateCounter<long>("exams.enrolment_events", "{event}");

    public async Task<V1.EnrolmentReceipt> ReceiveAsync(IReadOnlyList<IncomingEvent> batch, CancellationToken cancellation)
    {
        await using var tx = await store.BeginAsync(cancellation);
        var (accepted, faulty) = await AdmitAsync(tx.Connection, batch);
        var parked = await ParkedTable.ParkAsync(tx.Connection, faulty);
        await tx.CommitAsync();
        debouncer.Wake();
        var repeated = batch.Count - accepted - parked;
        Received.Add(accepted, new KeyValuePair<string, object?>("outcome", "accepted"));
        Received.Add(repeated, new KeyValuePair<string, object?>("outcome", "repeated"));
        Received.Add(parked, new KeyValuePair<string, object?>("outcome", "parked"));
        return new V1.EnrolmentReceipt { Accepted = accepted, Repeated = repeated, Parked = parked };
    }

    /// <summary>Tries parked events again. One that still fails stays parked under its number, with the new reason.</summary>
    public async Task<V1.EnrolmentReceipt> ReplayAsync(
        int[] ids, string timetable, string? traceParent, CancellationToken cancellation)
    {
        var receipt = new V1.EnrolmentReceipt();
        await using var tx = await store.BeginAsync(cancellation);
        await ParkedTable.RequireAsync(tx.Connection, ids);
        for (var after = 0; await ParkedTable.ListAsync(tx.Connection, timetable, ids, after, ReplayBatch) is [_, ..] parked;)
        {
            var batch = parked.Column(one => IncomingEvent.Read(one.Body, traceParent));
            var (accepted, faulty) = await AdmitAsync(tx.Connection, batch);
            await ParkedTable.KeepOnlyAsync(tx.Connection, parked, faulty);
            receipt.Accepted += accepted;
            receipt.Parked += faulty.Count;
            receipt.Repeated += parked.Count - accepted - faulty.Count;
            after = parked[^1].Id;
        }

        await tx.CommitAsync();
        debouncer.Wake();
        return receipt;
    }

    private async Task<(int Accepted, List<IncomingEvent> Faulty)> AdmitAsync(
        NpgsqlConnection db, IReadOnlyList<IncomingEvent> batch)
    {
        // Repeats are dropped first, so that one delivered after an erasure does not store the student's identifier again.
        var seen = await EventTable.KnownIdsAsync(db, batch.Column(incoming => incoming.Id));
        var cached = new Dictionary<string, CachedProblem?>();
        var (valid, faulty) = (new List<IncomingEvent>(), new List<IncomingEvent>());
        foreach (var incoming in batch.Where(incoming => !seen.Contains(incoming.Id)))
        {
            if (incoming.Fault is null && !cached.ContainsKey(incoming.Timetable))
            {
                var latest = await LatestVersion.FindAsync(db, incoming.Timetable);
                cached[incoming.Timetable] = latest is null ? null : await problems.GetAsync(db, latest);
            }

            var judged = incoming.Fault is null ? incoming.Validate(cached[incoming.Timetable]) : incoming;
            if (judged.Fault is null)
            {
                valid.Add(judged);
                seen.Add(judged.Id);
            }
            else
            {
                faulty.Add(judged);
            }
        }

        foreach (var events in valid.GroupBy(incoming => incoming.Timetable))
        {
            var students = events.Column(one => new StudentIdentity(one.Student));
            var (keys, saveStudents) = await StudentTable.AssignKeysAsync(db, events.Key, students);
            await saveStudents();
            await EventTable.AddAsync(db, events.Key, [.. events], keys);
        }

        return (valid.Count, faulty);
    }
}
