using JasperFx;
using JasperFx.Events;
using Marten;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Weasel.Core;

namespace ExamPlatform.Hosting;

/// <summary>A service's Marten store, in a schema of its own, with its outbox.</summary>
internal static class StoreSetup
{
    public static void Add<TStore>(
        IServiceCollection services, string schema, Action<StoreOptions> configure, Func<IEvent, IEnumerable<object>> messagesOf)
        where TStore : DocumentStore
    {
        services.TryAddSingleton<LivenessLock>();
        services.AddKeyedSingleton(
            schema, (provider, _) => new Outbox(schema, provider.GetRequiredService<LivenessLock>(), messagesOf));
        services.AddSingleton(provider =>
        {
            var options = Options(schema, provider.GetRequiredService<Database>());
            provider.GetRequiredKeyedService<Outbox>(schema).AttachTo(options);
            configure(options);
            return (TStore)Activator.CreateInstance(typeof(TStore), options)!;
        });
        services.AddSingleton<DocumentStore>(provider => provider.GetRequiredService<TStore>());
        services.AddSingleton<IHostedService>(provider => ActivatorUtilities.CreateInstance<OutboxRelay>(
            provider, provider.GetRequiredKeyedService<Outbox>(schema), provider.GetRequiredService<TStore>()));
        services.AddHealthChecks().AddCheck<DatabaseHealthCheck>(schema, timeout: TimeSpan.FromSeconds(5));
    }

    private static StoreOptions Options(string schema, Database database)
    {
        // Tables are made once at start, under a lock, and not on first use, where two processes could race.
        var options = new StoreOptions { DatabaseSchemaName = schema, AutoCreateSchemaObjects = AutoCreate.None };
        options.Connection(database.Source);
        options.UseSystemTextJsonForSerialization(EnumStorage.AsString, Casing.CamelCase);
        options.Events.StreamIdentity = StreamIdentity.AsString;

        // In the quick append mode, inline projections would see every event with a version of 0.
        options.Events.AppendMode = EventAppendMode.Rich;
        options.Events.MetadataConfig.EnableAll();
        options.Events.MetadataConfig.UserNameEnabled = true;
        return options;
    }

    private sealed class DatabaseHealthCheck(Database database) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken)
        {
            // The health check service reports an exception as unhealthy.
            await using var command = database.Source.CreateCommand("select 1");
            await command.ExecuteScalarAsync(cancellationToken);
            return HealthCheckResult.Healthy();
        }
    }
}
