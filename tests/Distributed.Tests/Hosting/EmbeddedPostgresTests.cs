using System.Diagnostics;
using Npgsql;

namespace ExamPlatform.Distributed.Tests;

public sealed class EmbeddedPostgresTests : IDisposable
{
    // Only its owner can enter a temporary folder, so as root these tests also cover a data folder under /root.
    private readonly TemporaryFolder folder = new();

    private string Data => Path.Combine(folder.Path, "an office's data");

    [Fact]
    public async Task Users_share_one_private_durable_server_and_the_last_one_out_stops_it()
    {
        var users = await Task.WhenAll(EmbeddedPostgres.StartAsync(Data), EmbeddedPostgres.StartAsync(Data));
        await using var first = users[0];
        await using var second = users[1];
        var server = first.ConnectionString;
        Assert.Equal(server, second.ConnectionString);
        Assert.Equal("on", await AskAsync(server, "show fsync"));
        Assert.Equal("127.0.0.1", await AskAsync(server, "show listen_addresses"));
        var refusal = await Assert.ThrowsAsync<PostgresException>(() => AskAsync($"{server};Password=wrong", "select 1"));
        Assert.Equal(PostgresErrorCodes.InvalidPassword, refusal.SqlState);

        await first.DisposeAsync();
        Assert.Equal(1, await AskAsync(server, "select 1"));

        await second.DisposeAsync();
        Assert.Throws<FileNotFoundException>(() => TestPostgres.ServerProcess(Data));
    }

    [Fact]
    public async Task What_was_committed_is_there_after_the_server_is_killed()
    {
        await using var killed = await EmbeddedPostgres.StartAsync(Data);
        await AskAsync(killed.ConnectionString, "create table kept as select 42");
        Process.GetProcessById(TestPostgres.ServerProcess(Data)).Kill(entireProcessTree: true);

        await using var next = await EmbeddedPostgres.StartAsync(Data);

        Assert.Equal(42, await AskAsync(next.ConnectionString, "select * from kept"));
    }

    [Fact]
    public async Task A_folder_copied_while_in_use_gets_a_server_of_its_own()
    {
        await using var original = await EmbeddedPostgres.StartAsync(Data);
        var elsewhere = Path.Combine(folder.Path, "copy");
        await using (var copy = new ChildProcess("cp", ["-R", Data, elsewhere], []))
        {
            await copy.ExitCodeAsync();
        }

        await using var copied = await EmbeddedPostgres.StartAsync(elsewhere);
        await AskAsync(copied.ConnectionString, "create table only_here ()");

        Assert.Equal(true, await AskAsync(original.ConnectionString, "select to_regclass('only_here') is null"));
    }

    [Fact]
    public async Task With_no_server_to_be_had_it_says_what_to_install()
    {
        using var unused = new ReservedPort();
        await using var emptyRegistry = await MockIssuer.StartAsync();
        await using var ingestion = new ChildProcess("dotnet", [Checkout.Program("Ingestion")], new Dictionary<string, string>
        {
            ["EXAMS_DATA"] = Data,
            ["EXAMS_BROKER"] = $"amqp://127.0.0.1:{unused}",
            ["EXAMS_POSTGRES_BIN"] = "download",
            ["EXAMS_CACHE"] = folder.Path,
            ["NPM_CONFIG_REGISTRY"] = emptyRegistry.Authority,
            ["no_proxy"] = "127.0.0.1",
        });

        Assert.Equal(2, await ingestion.ExitCodeAsync());
        Assert.Contains("apt-get install postgresql", ingestion.Output, StringComparison.Ordinal);
    }

    public void Dispose() => folder.Dispose();

    private static async Task<object> AskAsync(string server, string sql)
    {
        await using var source = NpgsqlDataSource.Create($"{server};Timeout=120;Command Timeout=120");
        await using var command = source.CreateCommand(sql);
        return await command.ExecuteScalarAsync();
    }
}
