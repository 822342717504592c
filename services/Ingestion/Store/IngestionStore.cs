using ExamPlatform.Hosting;
using Npgsql;

namespace ExamPlatform.Ingestion;

/// <summary>The way into Ingestion's tables and streams.</summary>
internal sealed class IngestionStore(Database database, VersionStore versions) : IDisposable
{
    // Writers queue here first, so that a crowd of them does not use up the pool of connections while it waits.
    private readonly SemaphoreSlim turn = new(1);

    public ValueTask<NpgsqlConnection> OpenAsync(CancellationToken cancellation) =>
        database.Source.OpenConnectionAsync(cancellation);

    /// <summary>
    /// Changes take turns across all replicas. Ids, keys, versions and erasures then need no locks of their own, and batches
    /// keep the rate up.
    /// </summary>
    public async Task<Change> BeginAsync(CancellationToken cancellation)
    {
        await turn.WaitAsync(cancellation);
        var change = new Change(database.Source.CreateConnection(), versions, turn);
        try
        {
            await change.BeginAsync(cancellation);
            return change;
        }
        catch
        {
            await change.DisposeAsync();
            throw;
        }
    }

    public async Task<VersionStored[]> VersionsAsync(string timetable, int after, CancellationToken cancellation)
    {
        await using var session = versions.QuerySession();
        var events = await session.Events.FetchStreamAsync(timetable, fromVersion: after + 1L, token: cancellation);
        return events.Column(stored => (VersionStored)stored.Data);
    }

    public void Dispose() => turn.Dispose();
}
