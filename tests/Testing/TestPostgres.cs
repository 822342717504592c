using ExamPlatform.Hosting;
using Npgsql;
using Testcontainers.PostgreSql;

namespace ExamPlatform.Testing;

/// <summary>One real PostgreSQL for all the tests of a process, with a database for each that asks.</summary>
internal static class TestPostgres
{
    private static readonly Lazy<Task<string>> Server = new(StartAsync);

    public static async Task<string> NewDatabaseAsync()
    {
        var server = new NpgsqlConnectionStringBuilder(await Server.Value);
        var name = $"test_{Guid.NewGuid():N}";
        await using var connection = new NpgsqlConnection(server.ConnectionString);
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand($"create database {name} template template0", connection) { CommandTimeout = 0 };
        await command.ExecuteNonQueryAsync();
        server.Database = name;
        return server.ConnectionString;
    }

    private static async Task<string> StartAsync()
    {
        if (Docker.Answers)
        {
            var container = new PostgreSqlBuilder("postgres:17-alpine").WithCommand("-c", "max_connections=200").Build();
            await container.StartAsync();
            return container.GetConnectionString();
        }

        var folder = new TemporaryFolder();
        var server = await EmbeddedPostgres.StartAsync(folder.Path);
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            server.DisposeAsync().AsTask().Wait();
            folder.Dispose();
        };
        return server.ConnectionString;
    }
}
