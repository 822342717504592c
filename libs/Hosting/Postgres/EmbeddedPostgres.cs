using System.Net;
using System.Net.Sockets;

namespace ExamPlatform.Hosting;

/// <summary>
/// One process's use of the private PostgreSQL in a data folder. The first user starts it and the last one stops it. Users are
/// counted by file locks, which the system releases even after kill -9.
/// </summary>
internal sealed class EmbeddedPostgres : IAsyncDisposable
{
    private readonly PostgresCluster cluster;
    private FileStream? userLock;

    private EmbeddedPostgres(PostgresCluster cluster, FileStream userLock, string connectionString) =>
        (this.cluster, this.userLock, ConnectionString) = (cluster, userLock, connectionString);

    public string ConnectionString { get; }

    public static async Task<EmbeddedPostgres> StartAsync(string dataFolder, CancellationToken cancellation = default)
    {
        try
        {
            var folder = PrivateFiles.CreateFolder(Path.Combine(Path.GetFullPath(dataFolder), "postgres"));
            await using var exclusive = await LockForStartOrStopAsync(folder, cancellation);
            var cluster = await PostgresCluster.OpenAsync(folder, cancellation);
            var connectionString = await cluster.FindRunningAsync() ?? await cluster.StartAsync(FreePort);
            var userLock = FileLocks.Lock(Path.Combine(folder, "users.lock"), FileShare.Read);
            return new EmbeddedPostgres(cluster, userLock, connectionString);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new StartupException($"Cannot use the data folder {dataFolder}: {failure.Message}", failure);
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref userLock, null) is not { } heldLock)
        {
            return;
        }

        await using var exclusive = await LockForStartOrStopAsync(cluster.Folder, CancellationToken.None);
        await heldLock.DisposeAsync();
        await using var lastUser = TryLockExclusive(cluster.Folder, "users.lock");
        if (lastUser is not null)
        {
            await cluster.StopAsync();
        }
    }

    /// <summary>Lets one process at a time decide whether to start or stop the server.</summary>
    private static async Task<FileStream> LockForStartOrStopAsync(string folder, CancellationToken cancellation)
    {
        while (true)
        {
            if (TryLockExclusive(folder, "gate.lock") is { } exclusive)
            {
                return exclusive;
            }

            await Task.Delay(25, cancellation);
        }
    }

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private static FileStream? TryLockExclusive(string folder, string name) =>
        FileLocks.TryLock(Path.Combine(folder, name), FileShare.None);
}
