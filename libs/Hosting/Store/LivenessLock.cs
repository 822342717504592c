using Npgsql;

namespace ExamPlatform.Hosting;

/// <summary>
/// Lets the processes on one database tell which of them are alive. Each holds an advisory lock on its own id, which
/// PostgreSQL releases when the process ends, however it ends.
/// </summary>
internal sealed class LivenessLock(Database database) : IAsyncDisposable
{
    private readonly SemaphoreSlim turn = new(1);
    private NpgsqlConnection? holder;

    /// <summary>Beyond 32 bits, where other advisory locks live, and within the 53 that any JSON reader keeps.</summary>
    public long Id { get; } = Random.Shared.NextInt64(1L << 32, 1L << 53);

    public async Task<bool> IsAliveAsync(long id, CancellationToken cancellation = default)
    {
        await using var command = database.Source.CreateCommand("select not pg_try_advisory_xact_lock_shared($1)");
        command.Parameters.AddWithValue(id);
        return id == Id || await command.ExecuteScalarAsync(cancellation) is true;
    }

    /// <summary>Takes the lock, or takes it again after the database has restarted.</summary>
    public async Task AssertAsync(CancellationToken cancellation)
    {
        await turn.WaitAsync(cancellation);
        try
        {
            var query = holder is null ? "select pg_advisory_lock($1)" : "select $1";
            if (holder is null)
            {
                // A pooled connection would keep the lock after it was closed.
                holder = new(new NpgsqlConnectionStringBuilder(database.ConnectionString) { Pooling = false }.ConnectionString);
                await holder.OpenAsync(cancellation);
            }

            await using var command = new NpgsqlCommand(query, holder);
            command.Parameters.AddWithValue(Id);
            await command.ExecuteNonQueryAsync(cancellation);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            await DisposeAsync();
            throw;
        }
        finally
        {
            turn.Release();
        }
    }

    public ValueTask DisposeAsync() => Interlocked.Exchange(ref holder, null)?.DisposeAsync() ?? ValueTask.CompletedTask;
}
