using Npgsql;

namespace ExamPlatform.Timetables;

/// <summary>Reads a stream as it lies in the database, trusting no cache and no document, and audits every event.</summary>
internal sealed class Verifier(TimetableStore documents, EventStore store, Assessor assessor, SnapshotCache snapshots)
{
    private const int BatchSize = 50;

    public async Task<V1.Verification> VerifyAsync(string timetable, CancellationToken cancellation)
    {
        var stored = await store.GetAsync(timetable, cancellation);
        var audit = new HistoryAudit(stored, documents, store, new Rescoring(assessor, snapshots));
        var position = 0L;
        while (await ReadBatchAsync(timetable, position, cancellation) is [.., var last] batch)
        {
            foreach (var raw in batch)
            {
                if (!await audit.CheckAsync(raw, cancellation))
                {
                    return audit.Result;
                }
            }

            position = last.Position;
        }

        audit.CheckEnd(await store.GetAsync(timetable, cancellation));
        return audit.Result;
    }

    private async Task<List<RawEvent>> ReadBatchAsync(string timetable, long after, CancellationToken cancellation)
    {
        await using var session = documents.QuerySession();
        await using var command = new NpgsqlCommand($"""
            select version, type, data::text from {ServiceNames.Timetables}.mt_events
            where stream_id = @timetable and version > @after and not is_archived order by version limit {BatchSize}
            """);
        command.Parameters.AddWithValue("timetable", timetable);
        command.Parameters.AddWithValue("after", after);
        await using var reader = await session.ExecuteReaderAsync(command, cancellation);
        List<RawEvent> batch = [];
        while (await reader.ReadAsync(cancellation))
        {
            batch.Add(new RawEvent(reader.GetInt64(0), reader.GetString(1), reader.GetString(2)));
        }

        return batch;
    }
}

internal sealed record RawEvent(long Position, string Kind, string Json);
