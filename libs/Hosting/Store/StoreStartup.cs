using JasperFx;
using Marten;
using Npgsql;

namespace ExamPlatform.Hosting;

/// <summary>Before anything else starts, waits for the database and brings each store's tables up to date.</summary>
internal sealed class StoreStartup(IServiceProvider provider, Database database, ILogger<StoreStartup> log)
{
    private static readonly TimeSpan MaxWait = TimeSpan.FromMinutes(1);

    public async Task RunAsync(CancellationToken cancellation)
    {
        if (provider.GetService<LivenessLock>() is not { } liveness)
        {
            return;
        }

        await database.OpenAsync();
        var started = Stopwatch.GetTimestamp();
        for (var failures = 0; ; failures++)
        {
            try
            {
                await liveness.EnsureHeldAsync(cancellation);
                await Task.WhenAll(provider.GetServices<DocumentStore>().Select(store => MigrateAsync(store, cancellation)));
                return;
            }
            catch (Exception failure) when (Outage.IsTransient(failure) && Stopwatch.GetElapsedTime(started) < MaxWait)
            {
                log.Log(failures == 0 ? LogLevel.Warning : LogLevel.Debug, "Waiting for the database: {Cause}", failure.Message);
                await Task.Delay(Outage.RetryDelay(failures), cancellation);
            }
            catch (NpgsqlException failure)
            {
                throw new StartupException($"Cannot use the database: {failure.Message}", failure);
            }
        }
    }

    private async Task MigrateAsync(DocumentStore store, CancellationToken cancellation)
    {
        await using var connection = await database.Source.OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        await using var wait = new NpgsqlCommand("select pg_advisory_xact_lock(hashtext($1))", connection) { CommandTimeout = 0 };
        wait.Parameters.AddWithValue($"migrate {store.Options.DatabaseSchemaName}");
        await wait.ExecuteNonQueryAsync(cancellation);
        await store.Storage.Database.ApplyAllConfiguredChangesToDatabaseAsync(AutoCreate.CreateOrUpdate, ct: cancellation);
    }
}
