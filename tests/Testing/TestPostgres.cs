using System.Diagnostics;
using System.Globalization;
using ExamPlatform.Hosting;
using Npgsql;
using Testcontainers.PostgreSql;

namespace ExamPlatform.Testing;

/// <summary>One real PostgreSQL for all the tests of a process, with a database for each that asks.</summary>
internal static class TestPostgres
{
    private static readonly Lazy<Task<string>> Server = new(StartAsync);
    private static readonly List<StreamWriter> KeptAlive = [];

    /// <summary>The id of the embedded server's main process in a data folder.</summary>
    public static int ServerProcess(string dataFolder) => int.Parse(
        File.ReadLines(Path.Combine(dataFolder, "postgres/cluster/data/postmaster.pid")).First(), CultureInfo.InvariantCulture);

    public static async Task<string> NewDatabaseAsync()
    {
        var server = new NpgsqlConnectionStringBuilder(await Server.Value);
        var name = $"test_{Guid.NewGuid():N}";
        await using var connection = new NpgsqlConnection(server.ConnectionString);
        await connection.OpenAsync();
        await using var command =
            new NpgsqlCommand($"create database {name} template template0", connection) { CommandTimeout = 0 };
        await command.ExecuteNonQueryAsync();
        server.Database = name;
        return server.ConnectionString;
    }

    private static async Task<string> StartAsync()
    {
        if (Docker.IsAvailable)
        {
            var container = new PostgreSqlBuilder("postgres:17-alpine").WithCommand("-c", "max_connections=200").Build();
            await container.StartAsync();
            return container.GetConnectionString();
        }

        var folder = new TemporaryFolder();
        var server = await EmbeddedPostgres.StartAsync(folder.Path);

        // This shell waits for its input to close, as it does however this process ends, then stops and deletes the server.
        const string CleanUp = "exec >/dev/null 2>&1; trap '' INT; cat; kill -s QUIT \"$1\"; sleep 2; rm -rf \"$0\"";
        var cleanUp = new ProcessStartInfo("/bin/sh", ["-c", CleanUp, folder.Path, $"{ServerProcess(folder.Path)}"])
        {
            RedirectStandardInput = true,
        };
        KeptAlive.Add(Process.Start(cleanUp)!.StandardInput);

        // This server is never killed, so it need not wait for the disk.
        await using var source = NpgsqlDataSource.Create(server.ConnectionString);
        await source.CreateCommand("alter system set fsync = off").ExecuteNonQueryAsync();
        await source.CreateCommand("select pg_reload_conf()").ExecuteNonQueryAsync();
        return server.ConnectionString;
    }
}
