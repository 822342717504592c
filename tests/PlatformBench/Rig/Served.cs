using ExamPlatform.Contracts;
using ExamPlatform.Hosting;
using ExamPlatform.Samples;
using ExamPlatform.V1;
using Google.Protobuf;
using Npgsql;

namespace ExamPlatform.PlatformBench;

/// <summary><c>exams serve</c> on a fresh data folder, with one timetable.</summary>
internal sealed class Served : IAsyncDisposable
{
    public const string Id = "bench";
    public const int QuietSeconds = 1;

    private readonly TemporaryFolder folder = new();
    private readonly ReservedPort http = new();
    private readonly ReservedPort grpc = new();
    private readonly ChildProcess server;
    private EmbeddedPostgres? postgres;

    private Served(Tool tool, TestBroker? broker)
    {
        server = new ChildProcess(
            tool.Path,
            ["serve", "--data", folder.Path, "--port", $"{http}", "--grpc-port", $"{grpc}"],
            [new("EXAMS_QUIET_SECONDS", $"{QuietSeconds}"), new("EXAMS_BROKER", broker?.Url ?? "")]);
        Client = PlatformClient.Connect(new Uri($"http://127.0.0.1:{grpc}"));
    }

    public static string Name { get; } = Names.Timetable(Id);

    public static string Latest { get; } = Names.Revision(Id);

    public PlatformClient Client { get; }

    public string Database => postgres!.ConnectionString;

    public static async Task<Served> StartAsync(Tool tool, TestBroker? broker = null)
    {
        var served = new Served(tool, broker);
        try
        {
            await served.server.WaitForAsync("is ready");
            served.postgres = await EmbeddedPostgres.StartAsync(served.folder.Path);
            return served;
        }
        catch
        {
            await served.DisposeAsync();
            throw;
        }
    }

    public static ImportProblemRequest Tables(Sample sample) => new()
    {
        Parent = Name,
        Generated = true,
        Files =
        {
            Formats.TableWriter.Write(sample.Problem, sample.Students)
                .Select(file => new V1.File { Filename = file.Name, Content = ByteString.CopyFrom(file.Content) }),
        },
    };

    /// <summary>Imports the sample of UKM's size, and makes its first revision.</summary>
    public async Task<Sample> SolveSampleAsync()
    {
        var sample = Generator.Generate(new SampleOptions());
        await Client.ImportAsync(Tables(sample));
        var started = await Client.Solves.StartSolveAsync(new() { Parent = Name, Settings = new() { Moves = 1_000_000 } });
        var solve = await Client.WaitForSolveAsync(started.Name);
        return solve.Score is { Feasible: true } ? sample : throw new InvalidOperationException($"Not feasible: {solve}");
    }

    public Task<Timetable> StateAsync() => Client.Timetables.GetTimetableAsync(new() { Name = Name }).ResponseAsync;

    public async Task<long> CountAsync(string sql)
    {
        await using var connection = new NpgsqlConnection(Database);
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        return (long)(await command.ExecuteScalarAsync())!;
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await server.SignalAsync("TERM");
        await server.ExitCodeAsync();
        await (postgres?.DisposeAsync() ?? ValueTask.CompletedTask);
        Array.ForEach<IDisposable>([http, grpc, folder], held => held.Dispose());
    }
}
