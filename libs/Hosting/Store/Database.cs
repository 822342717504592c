using Npgsql;

namespace ExamPlatform.Hosting;

/// <summary>
/// The PostgreSQL that this process uses: EXAMS_DATABASE, or else an embedded one that starts in the background.
/// </summary>
internal sealed class Database(PlatformSettings settings, CancellationToken starting) : IAsyncDisposable
{
    private Task<EmbeddedPostgres>? embedded;
    private NpgsqlDataSource? source;

    public NpgsqlDataSource Source => source ?? throw new InvalidOperationException("The database has not been opened.");

    public string ConnectionString { get; private set; } = "";

    public void StartIfNeeded(IServiceCollection services)
    {
        if (settings.Database is null && services.Any(service => service.ServiceType == typeof(LivenessLock)))
        {
            embedded = Task.Run(() => EmbeddedPostgres.StartAsync(settings.DataFolder, starting));
        }
    }

    public async Task OpenAsync()
    {
        try
        {
            ConnectionString = settings.Database ?? (await embedded!).ConnectionString;
            source = NpgsqlDataSource.Create(ConnectionString);
        }
        catch (ArgumentException failure)
        {
            throw new StartupException(
                "EXAMS_DATABASE must be a connection string, such as Host=localhost;Database=exams;Username=exams;Password=...",
                failure);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await (source?.DisposeAsync() ?? ValueTask.CompletedTask);
        if (embedded is null)
        {
            return;
        }

        await ((Task)embedded).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (embedded.IsCompletedSuccessfully)
        {
            await embedded.Result.DisposeAsync();
        }
    }
}
