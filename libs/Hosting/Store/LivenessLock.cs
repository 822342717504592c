using Npgsql;

namespace ExamPlatform.Hosting;

/// <summary>
/// Lets the processes on one database tell which of them are alive. Each holds an advisory lock on its own id, which
/// PostgreSQL releases when the process ends, however it ends.
/// </summary>
internal sealed class LivenessLock(Database database) : IAsyncDisposable
{
    private readonly SemaphoreSlim mutex = new(1);
    private NpgsqlConnection? connection;

    /// <summary>
    /// Above 32 bits, so as not to collide with other advisory locks, and within the 53 that JSON numbers keep.
    /// </summary>
    public long Id { get; } = Random.Shared.NextInt64(1L << 32, 1L << 53);

    public async Task<bool> IsAliveAsync(long id, CancellationToken cancellation = default)
    {
        await using var command = database.Source.CreateCommand("select not pg_try_advisory_xact_lock_shared($1)");
        command.Parameters.AddWithValue(id);
        return id == Id || await command.ExecuteScalarAsync(cancellation) is true;
    }

    /// <summary>
    /// Takes the lock, or checks the connection that holds it. If that has broken, this throws and the next call takes the lock
    /// again.
    /// </summary>
    public async Task EnsureHeldAsync(CancellationToken cancellation)
    {
        await mutex.WaitAsync(cancellation);
        try
        {
            var query = connection is null ? "select pg_advisory_lock($1)" : "select $1";
            if (connection is null)
            {
                // A pooled connection would keep the lock after it was closed.
                var unpooled = new NpgsqlConnectionStringBuilder(database.ConnectionString) { Pooling = false };
                connection = new NpgsqlConnection(unpooled.ConnectionString);
                await connection.OpenAsync(cancellation);
            }

            await using var command = new NpgsqlCommand(query, connection);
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
            mutex.Release();
        }
    }

    public ValueTask DisposeAsync() => Interlocked.Exchange(ref connection, null)?.DisposeAsync() ?? ValueTask.CompletedTask;
}
