using System.Runtime.CompilerServices;
using Marten;
using Npgsql;

namespace ExamPlatform.Timetables;

/// <summary>Reads a stream as it lies in the database, trusting no cache and no document, and audits every entry.</summary>
internal sealed class Verifier(TimetableStore store, Journal journal, Assessor assessor, SnapshotCache snapshots)
{
    private const int BatchSize = 50;

    public async Task<V1.Verification> VerifyAsync(string timetable, CancellationToken cancellation)
    {
        var stored = await journal.GetAsync(timetable, cancellation);
        var audit = new Audit(stored, store, journal, new Rescoring(assessor, snapshots));
        await foreach (var entry in ReadAsync(timetable, cancellation))
        {
            if (!await audit.CheckAsync(entry, cancellation))
            {
                return audit.Verdict;
            }
        }

        audit.CheckEnd(await journal.GetAsync(timetable, cancellation));
        return audit.Verdict;
    }

    private async IAsyncEnumerable<RawEntry> ReadAsync(string timetable, [EnumeratorCancellation] CancellationToken cancellation)
    {
        List<RawEntry> batch = [];
        do
        {
            batch = await ReadBatchAsync(timetable, batch.Count == 0 ? 0 : batch[^1].Position, cancellation);
            foreach (var entry in batch)
            {
                yield return entry;
            }
        }
        while (batch.Count == BatchSize);
    }

    private async Task<List<RawEntry>> ReadBatchAsync(string timetable, long after, CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        await using var command = new NpgsqlCommand($"""
            select version, type, data::text from {ServiceNames.Timetables}.mt_events
            where stream_id = @timetable and version > @after and not is_archived order by version limit {BatchSize}
            """);
        command.Parameters.AddWithValue("timetable", timetable);
        command.Parameters.AddWithValue("after", after);
        await using var reader = await session.ExecuteReaderAsync(command, cancellation);
        List<RawEntry> batch = [];
        while (await reader.ReadAsync(cancellation))
        {
            batch.Add(new RawEntry(reader.GetInt64(0), reader.GetString(1), reader.GetString(2)));
        }

        return batch;
    }
}

internal sealed record RawEntry(long Position, string Kind, string Json);
