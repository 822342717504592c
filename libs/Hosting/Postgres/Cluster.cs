using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using Npgsql;

namespace ExamPlatform.Hosting;

/// <summary>
/// PostgreSQL's files in a data folder, and the server that runs on them. The caller keeps other processes out.
/// </summary>
internal sealed class Cluster(string folder, PostgresTools tools, Task? flushing)
{
    /// <summary>Errors are logged without their statements and details, which could name a student.</summary>
    private const string ServerOptions = "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c max_connections=200 "
        + "-c shared_buffers=64MB -c jit=off -c log_error_verbosity=terse -c log_min_error_statement=panic "
        + "-c log_checkpoints=off";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public string Folder => folder;

    private string Home => Path.Combine(folder, "cluster");

    private string PidFile => Path.Combine(Home, "data", "postmaster.pid");

    public static async Task<Cluster> OpenAsync(string folder, CancellationToken cancellation)
    {
        var home = Path.Combine(folder, "cluster");
        var version = Path.Combine(home, "data", "PG_VERSION");
        int? major = Directory.Exists(home) ? int.Parse(File.ReadAllText(version), CultureInfo.InvariantCulture) : null;
        var binaries = PostgresBinaries.FindInstalled(major) ?? await PostgresDownload.ObtainAsync(major, cancellation);
        if (major is null)
        {
            await NewCluster.CreateAsync(home, binaries);
        }

        PrivateFiles.CreateFolder(Path.Combine(home, "data"));
        var tools = await PostgresTools.ForAsync(binaries, home);

        // Flushing a new cluster's thousand files can take seconds, which the first command spends working.
        return new Cluster(folder, tools, major is null ? tools.RunAsync("initdb", "--sync-only", tools.PathTo("data")) : null);
    }

    /// <summary>The connection string of a server that another command started, or that a killed one left.</summary>
    public async Task<string?> FindRunningAsync()
    {
        var began = Stopwatch.GetTimestamp();
        while (ServerProcess.NamedIn(PidFile) is var (process, port))
        {
            try
            {
                return await ServesThisFolderAsync(port) ? ConnectionString(port) : null;
            }
            catch (NpgsqlException failure) when (Stopwatch.GetElapsedTime(began) > Patience)
            {
                throw new StartupException(
                    $"Process {process}, named in {PidFile}, is running but does not answer: {failure.Message}", failure);
            }
            catch (NpgsqlException)
            {
                // It is on its way up or down.
                await Task.Delay(50);
            }
        }

        return null;
    }

    public async Task<string> StartAsync(int? fixedPort = null)
    {
        var began = Stopwatch.GetTimestamp();
        var log = Path.Combine(Home, "server.log");
        while (true)
        {
            // No server owns the file, but PostgreSQL would take a zombie, or a stranger with the same id, for one.
            File.Delete(PidFile);
            File.Delete(log);
            var port = fixedPort ?? FreePort();
            var outcome = await tools.RunAsync(
                "pg_ctl", "start", "-w", "-t", "600", "-D", tools.PathTo("data"), "-l", tools.PathTo("server.log"),
                "-o", $"-p {port} {ServerOptions}");
            if (outcome.Succeeded)
            {
                return ConnectionString(port);
            }

            // Someone took the port first, or a killed server's workers have yet to notice and leave.
            var cause = File.Exists(log) ? await File.ReadAllTextAsync(log) : outcome.Output;
            if (!cause.Contains(" in use", StringComparison.Ordinal) || Stopwatch.GetElapsedTime(began) > Patience)
            {
                throw new StartupException($"PostgreSQL did not start in {Home}:\n{cause.Trim()}");
            }

            await Task.Delay(100);
        }
    }

    public Task StopAsync() =>
        Task.WhenAll(
            flushing ?? Task.CompletedTask, tools.RunAsync("pg_ctl", "stop", "-w", "-m", "fast", "-D", tools.PathTo("data")));

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    /// <summary>A folder copied while its server ran names that server, and even has its password.</summary>
    private async Task<bool> ServesThisFolderAsync(int port)
    {
        var mark = $"mark-{Guid.NewGuid():N}";
        var path = Path.Combine(Home, "data", mark);
        await using var connection = new NpgsqlConnection($"{ConnectionString(port)};Pooling=false");
        await connection.OpenAsync();
        await File.WriteAllTextAsync(path, "");
        try
        {
            await using var command = new NpgsqlCommand("select (pg_stat_file($1, true)).size is not null", connection);
            command.Parameters.AddWithValue(mark);
            return await command.ExecuteScalarAsync() is true;
        }
        finally
        {
            File.Delete(path);
        }
    }

    private string ConnectionString(int port) => new NpgsqlConnectionStringBuilder
    {
        Host = "127.0.0.1",
        Port = port,
        Database = "postgres",
        Username = NewCluster.User,
        Password = File.ReadAllText(Path.Combine(Home, "password")),
        SslMode = SslMode.Disable,
        MaxPoolSize = 32,
    }.ConnectionString;
}
