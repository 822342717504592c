namespace ExamPlatform.Ingestion;

/// <summary>The way into Ingestion's tables and streams.</summary>
internal sealed class IngestionStore(Database database, VersionStore versions) : IDisposable
{
    // Writers queue here first, so that a crowd of them does not use up the pool of connections while it waits.
    private readonly SemaphoreSlim writeLock = new(1);

    /// <summary>Runs queries outside any transaction, without waiting for writers.</summary>
    public async Task<T> ReadAsync<T>(Func<NpgsqlConnection, Task<T>> read, CancellationToken cancellation)
    {
        await using var db = await database.Source.OpenConnectionAsync(cancellation);
        return await read(db);
    }

    /// <summary>
    /// One write transaction runs at a time across all replicas, so ids, keys, versions and erasures need no locks of their own.
    /// Events are written in batches, which keeps the throughput up.
    /// </summary>
    public async Task<StoreTransaction> BeginAsync(CancellationToken cancellation)
    {
        await writeLock.WaitAsync(cancellation);
        var tx = new StoreTransaction(database.Source.CreateConnection(), versions, writeLock);
        try
        {
            await tx.BeginAsync(cancellation);
            return tx;
        }
        catch
        {
            await tx.DisposeAsync();
            throw;
        }
    }

    public async Task<VersionStored[]> VersionsAsync(string timetable, int after, CancellationToken cancellation)
    {
        await using var session = versions.QuerySession();
        var events = await session.Events.FetchStreamAsync(timetable, fromVersion: after + 1L, token: cancellation);
        return events.Column(stored => (VersionStored)stored.Data);
    }

    public void Dispose() => writeLock.Dispose();
}
