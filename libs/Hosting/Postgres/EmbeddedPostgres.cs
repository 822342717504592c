namespace ExamPlatform.Hosting;

/// <summary>
/// One process's use of the private PostgreSQL in a data folder. The first user starts it and the last one stops it. Users are
/// counted by file locks, which the system releases even after kill -9.
/// </summary>
internal sealed class EmbeddedPostgres : IAsyncDisposable
{
    private readonly Cluster cluster;
    private FileStream? use;

    private EmbeddedPostgres(Cluster cluster, FileStream use, string connectionString) =>
        (this.cluster, this.use, ConnectionString) = (cluster, use, connectionString);

    public string ConnectionString { get; }

    public static async Task<EmbeddedPostgres> StartAsync(string dataFolder, CancellationToken cancellation = default)
    {
        try
        {
            var folder = PrivateFiles.CreateFolder(Path.Combine(Path.GetFullPath(dataFolder), "postgres"));
            await using var gate = await PassGateAsync(folder, cancellation);
            var cluster = await Cluster.OpenAsync(folder, cancellation);
            var connectionString = await cluster.FindRunningAsync() ?? await cluster.StartAsync();
            var use = FileLocks.Lock(Path.Combine(folder, "users.lock"), FileShare.Read);
            return new EmbeddedPostgres(cluster, use, connectionString);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new StartupException($"Cannot use the data folder {dataFolder}: {failure.Message}", failure);
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref use, null) is not { } mine)
        {
            return;
        }

        await using var gate = await PassGateAsync(cluster.Folder, CancellationToken.None);
        await mine.DisposeAsync();
        await using var alone = TryLockAlone(cluster.Folder, "users.lock");
        if (alone is not null)
        {
            await cluster.StopAsync();
        }
    }

    /// <summary>Lets one process at a time decide whether to start or stop the server.</summary>
    private static async Task<FileStream> PassGateAsync(string folder, CancellationToken cancellation)
    {
        while (true)
        {
            if (TryLockAlone(folder, "gate.lock") is { } gate)
            {
                return gate;
            }

            await Task.Delay(25, cancellation);
        }
    }

    private static FileStream? TryLockAlone(string folder, string name) =>
        FileLocks.TryLock(Path.Combine(folder, name), FileShare.None);
}
