using Npgsql;

namespace ExamPlatform.Hosting;

/// <summary>
/// PostgreSQL's files in a data folder, and the server that runs on them. The caller must hold a lock that stops other processes
/// from starting or stopping the server meanwhile.
/// </summary>
internal sealed class PostgresCluster(string folder, PostgresTools tools, Task initialSync)
{
    /// <summary>Errors are logged without their statements and details, which could name a student.</summary>
    private const string ServerOptions = "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c max_connections=200 "
        + "-c shared_buffers=64MB -c jit=off -c log_error_verbosity=terse -c log_min_error_statement=panic "
        + "-c log_checkpoints=off";

    private static readonly TimeSpan RetryTimeout = TimeSpan.FromSeconds(30);

    public string Folder => folder;

    private string Home => Path.Combine(folder, "cluster");

    private string PidFile => Path.Combine(Home, "data", "postmaster.pid");

    public static async Task<PostgresCluster> OpenAsync(string folder, CancellationToken cancellation)
    {
        var home = Path.Combine(folder, "cluster");
        var version = Path.Combine(home, "data", "PG_VERSION");
        int? major = Directory.Exists(home) ? int.Parse(File.ReadAllText(version), CultureInfo.InvariantCulture) : null;
        var binaries = PostgresBinaries.FindInstalled(major) ?? await PostgresDownload.ObtainAsync(major, cancellation);
        if (major is null)
        {
            await ClusterInitializer.CreateAsync(home, binaries);
        }

        PrivateFiles.CreateFolder(Path.Combine(home, "data"));
        var tools = await PostgresTools.ForAsync(binaries, home);

        // Flushing a new cluster's thousand files can take seconds, so it runs in the background until the server stops.
        var initialSync = major is null ? tools.RunAsync("initdb", "--sync-only", tools.PathTo("data")) : Task.CompletedTask;
        return new PostgresCluster(folder, tools, initialSync);
    }

    /// <summary>The connection string of a server that another command started, or that a killed one left.</summary>
    public async Task<string?> FindRunningAsync()
    {
        var started = Stopwatch.GetTimestamp();
        while (PostgresProcess.FromPidFile(PidFile) is var (process, port))
        {
            try
            {
                return await ServesThisFolderAsync(port) ? ConnectionString(port) : null;
            }
            catch (NpgsqlException failure) when (Stopwatch.GetElapsedTime(started) > RetryTimeout)
            {
                throw new StartupException(
                    $"Process {process}, named in {PidFile}, is running but does not answer: {failure.Message}", failure);
            }
            catch (NpgsqlException)
            {
                // The server is still starting, or is shutting down.
                await Task.Delay(50);
            }
        }

        return null;
    }

    public async Task<string> StartAsync(Func<int> choosePort)
    {
        var started = Stopwatch.GetTimestamp();
        var log = Path.Combine(Home, "server.log");
        while (true)
        {
            // The pid file is stale, but PostgreSQL would refuse to start if a zombie or an unrelated process has its id.
            File.Delete(PidFile);
            File.Delete(log);
            var port = choosePort();
            var result = await tools.RunAsync(
                "pg_ctl", "start", "-w", "-t", "600", "-D", tools.PathTo("data"), "-l", tools.PathTo("server.log"),
                "-o", $"-p {port} {ServerOptions}");
            if (result.Succeeded)
            {
                return ConnectionString(port);
            }

            // Someone took the port first, or a killed server's child processes have not exited yet.
            var cause = File.Exists(log) ? await File.ReadAllTextAsync(log) : result.Output;
            if (!cause.Contains(" in use", StringComparison.Ordinal) || Stopwatch.GetElapsedTime(started) > RetryTimeout)
            {
                throw new StartupException($"PostgreSQL did not start in {Home}:\n{cause.Trim()}");
            }

            await Task.Delay(100);
        }
    }

    public Task StopAsync() =>
        Task.WhenAll(initialSync, tools.RunAsync("pg_ctl", "stop", "-w", "-m", "fast", "-D", tools.PathTo("data")));

    /// <summary>
    /// A folder copied while its server ran has that server's pid file and password. To tell the two apart, this writes a file
    /// here and asks the server whether it can see it.
    /// </summary>
    private async Task<bool> ServesThisFolderAsync(int port)
    {
        var marker = $"mark-{Guid.NewGuid():N}";
        var path = Path.Combine(Home, "data", marker);
        await using var connection = new NpgsqlConnection($"{ConnectionString(port)};Pooling=false");
        await connection.OpenAsync();
        await File.WriteAllTextAsync(path, "");
        try
        {
            await using var command = new NpgsqlCommand("select (pg_stat_file($1, true)).size is not null", connection);
            command.Parameters.AddWithValue(marker);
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
        Username = ClusterInitializer.User,
        Password = File.ReadAllText(Path.Combine(Home, "password")),
        SslMode = SslMode.Disable,
        MaxPoolSize = 32,
    }.ConnectionString;
}
