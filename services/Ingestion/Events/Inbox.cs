using System.Diagnostics.Metrics;
using ExamPlatform.Domain;
using ExamPlatform.Hosting;

namespace ExamPlatform.Ingestion;

/// <summary>Takes events in, a batch to a transaction. Each is then pending, parked, or known to be a repeat.</summary>
internal sealed class Inbox(IngestionStore store, NewestProblems problems, Gatherer gatherer)
{
    private const int ReplayBatch = 5_000;

    private static readonly Counter<long> Taken = Telemetry.Meter.CreateCounter<long>("exams.enrolment_events", "{event}");

    public async Task<V1.EnrolmentReceipt> TakeAsync(IReadOnlyList<Arrival> arrivals, CancellationToken cancellation)
    {
        await using var change = await store.BeginAsync(cancellation);
        var (accepted, faulty) = await AdmitAsync(change.Store, arrivals);
        var parked = await ParkedTable.ParkAsync(change.Store, faulty);
        await change.CommitAsync();
        gatherer.Wake();
        var repeated = arrivals.Count - accepted - parked;
        Taken.Add(accepted, new KeyValuePair<string, object?>("outcome", "accepted"));
        Taken.Add(repeated, new KeyValuePair<string, object?>("outcome", "repeated"));
        Taken.Add(parked, new KeyValuePair<string, object?>("outcome", "parked"));
        return new V1.EnrolmentReceipt { Accepted = accepted, Repeated = repeated, Parked = parked };
    }

    /// <summary>Tries parked events again. One that still fails stays parked under its number, with the new reason.</summary>
    public async Task<V1.EnrolmentReceipt> ReplayAsync(
        int[] ids, string timetable, string? traceParent, CancellationToken cancellation)
    {
        var receipt = new V1.EnrolmentReceipt();
        await using var change = await store.BeginAsync(cancellation);
        await ParkedTable.RequireAsync(change.Store, ids);
        for (var after = 0; await ParkedTable.ListAsync(change.Store, timetable, ids, after, ReplayBatch) is [_, ..] parked;)
        {
            var (accepted, faulty) = await AdmitAsync(change.Store, parked.Column(one => Arrival.Read(one.Body, traceParent)));
            await ParkedTable.KeepOnlyAsync(change.Store, parked, faulty);
            receipt.Accepted += accepted;
            receipt.Parked += faulty.Count;
            receipt.Repeated += parked.Count - accepted - faulty.Count;
            after = parked[^1].Id;
        }

        await change.CommitAsync();
        gatherer.Wake();
        return receipt;
    }

    private async Task<(int Accepted, List<Arrival> Faulty)> AdmitAsync(NpgsqlConnection db, IReadOnlyList<Arrival> arrivals)
    {
        // Repeats are dropped first, so that one delivered after an erasure does not store the student's identifier again.
        var seen = await EventTable.KnownIdsAsync(db, arrivals.Column(arrival => arrival.Id));
        var open = new Dictionary<string, OpenProblem?>();
        var (sound, faulty) = (new List<Arrival>(), new List<Arrival>());
        foreach (var arrival in arrivals.Where(arrival => !seen.Contains(arrival.Id)))
        {
            if (arrival.Fault is null && !open.ContainsKey(arrival.Timetable))
            {
                open[arrival.Timetable] =
                    await Head.FindAsync(db, arrival.Timetable) is { } head ? await problems.OpenAsync(db, head) : null;
            }

            var judged = arrival.Fault is null ? arrival.Against(open[arrival.Timetable]) : arrival;
            if (judged.Fault is null)
            {
                sound.Add(judged);
                seen.Add(judged.Id);
            }
            else
            {
                faulty.Add(judged);
            }
        }

        foreach (var events in sound.GroupBy(arrival => arrival.Timetable))
        {
            var students = events.Column(one => new StudentIdentity(one.Student));
            var (keys, saveStudents) = await StudentTable.AssignKeysAsync(db, events.Key, students);
            await saveStudents();
            await EventTable.AddAsync(db, events.Key, [.. events], keys);
        }

        return (sound.Count, faulty);
    }
}
