using System.Diagnostics;

namespace ExamPlatform.Distributed.Tests;

/// <summary>A durable PostgreSQL that comes back from kill -9 at the same address.</summary>
internal sealed class KillablePostgres : IAsyncDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly ReservedPort port = new();
    private PostgresCluster cluster;

    /// <summary>Returns the connection string.</summary>
    public async Task<string> StartAsync()
    {
        cluster ??= await PostgresCluster.OpenAsync(Path.Combine(folder.Path, "postgres"), CancellationToken.None);
        return await cluster.StartAsync(() => port.Number);
    }

    public Task KillAsync()
    {
        using var server = Process.GetProcessById(TestPostgres.ServerProcess(folder.Path));
        server.Kill(entireProcessTree: true);
        return Task.CompletedTask;
    }

    public async ValueTask DisposeAsync()
    {
        await (cluster?.StopAsync() ?? Task.CompletedTask);
        folder.Dispose();
        port.Dispose();
    }
}
