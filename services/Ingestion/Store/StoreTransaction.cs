using Marten;

namespace ExamPlatform.Ingestion;

/// <summary>One transaction over the tables and a stream. Unless it is committed, nothing of it remains.</summary>
internal sealed class StoreTransaction(NpgsqlConnection connection, VersionStore versions, SemaphoreSlim writeLock)
    : IAsyncDisposable
{
    private NpgsqlTransaction? transaction;
    private IDocumentSession? session;

    public NpgsqlConnection Connection => connection;

    public async Task BeginAsync(CancellationToken cancellation)
    {
        await connection.OpenAsync(cancellation);
        transaction = await connection.BeginTransactionAsync(cancellation);
        await connection.RunAsync("select pg_advisory_xact_lock(hashtext('change ingestion'))");
    }

    public async Task AppendAsync(VersionStored version)
    {
        await connection.RunAsync(
            "update ingestion.timetables set version = $2, hash = $3 where id = $1",
            version.Timetable,
            version.Version,
            version.Hash);
        session ??= versions.LightweightSession(
            Marten.Services.SessionOptions.ForTransaction(transaction!, shouldAutoCommit: true));
        session.Events.Append(version.Timetable, version);
    }

    // When a version was appended, Marten must do the commit, because only its commit wakes the outbox relay.
    public Task CommitAsync() => session?.SaveChangesAsync() ?? transaction!.CommitAsync();

    public async ValueTask DisposeAsync()
    {
        try
        {
            await using (connection)
            await using (transaction)
            {
                await (session?.DisposeAsync() ?? ValueTask.CompletedTask);
            }
        }
        finally
        {
            writeLock.Release();
        }
    }
}
