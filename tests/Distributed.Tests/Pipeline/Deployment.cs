using ExamPlatform.V1;

namespace ExamPlatform.Distributed.Tests;

[CollectionDefinition(nameof(Deployment), DisableParallelization = true)]
public sealed class DeploymentDefinition : ICollectionFixture<Deployment>;

/// <summary>One deployment, with sign-in, telemetry and two Scheduling replicas, for tests that take turns on it.</summary>
public sealed class Deployment : IAsyncLifetime
{
    internal static readonly TimeSpan ConsumerTimeout = TimeSpan.FromSeconds(6);

    internal Topology Services { get; } = new(schedulers: 2);

    internal OtlpCollector Collector { get; } = new();

    internal GeneratedCollege College { get; } = new(exams: 30);

    internal TestBroker Broker { get; private set; }

    internal MockIssuer Issuer { get; private set; }

    /// <summary>Signed in as ada, with every role.</summary>
    internal PlatformClient Client { get; private set; }

    public async ValueTask InitializeAsync()
    {
        var database = TestPostgres.NewDatabaseAsync();
        Broker = await TestBroker.StartAsync(ConsumerTimeout);
        Issuer = await MockIssuer.StartAsync();
        await Collector.StartAsync();
        await Services.StartAsync(Broker, await database, new()
        {
            ["EXAMS_AUTHORITY"] = Issuer.Authority,
            ["EXAMS_HOLD_SECONDS"] = "1",
            ["EXAMS_LEASE_SECONDS"] = "10",
            ["EXAMS_REPAIR_SECONDS"] = "20",
            ["EXAMS_LOG_LEVEL"] = "information",
            ["OTEL_EXPORTER_OTLP_ENDPOINT"] = Collector.Address,
            ["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf",
            ["OTEL_BSP_SCHEDULE_DELAY"] = "500",
            ["OTEL_BLRP_SCHEDULE_DELAY"] = "500",
            ["OTEL_METRIC_EXPORT_INTERVAL"] = "3000",
        });
        Client = Connect(Issuer.Token("ada", "scheduler", "publisher"));
    }

    public async ValueTask DisposeAsync()
    {
        Client?.Dispose();
        foreach (var part in new IAsyncDisposable[] { Services, Broker, Issuer, Collector }.Where(part => part is not null))
        {
            await part.DisposeAsync();
        }
    }

    internal PlatformClient Connect(string token) => PlatformClient.Connect(Services.Timetables.Grpc, token);

    internal async Task<string> ImportAsync()
    {
        var timetable = $"t{Guid.NewGuid():N}";
        var answer = await Client.ImportAsync(College.AsImport(timetable));
        Assert.True(answer.Accepted, answer.ToString());
        return timetable;
    }

    internal async Task<Solve> StartAsync(string timetable, SolveSettings settings) =>
        await Client.Solves.StartSolveAsync(new() { Parent = Names.Timetable(timetable), Settings = settings });

    internal async Task<Revision> ResultOfAsync(Solve started)
    {
        var solve = await WaitAsync(started, now => now.Done);
        Assert.True(solve.State == SolveState.Succeeded, $"{solve}\n{Services.Output}");
        return await Client.History.GetRevisionAsync(new() { Name = solve.Revision, View = RevisionView.Full });
    }

    internal async Task<Revision> SolveAsync(string timetable, SolveSettings settings = null) =>
        await ResultOfAsync(await StartAsync(timetable, settings ?? new() { Moves = 5000, Threads = 1 }));

    internal Task<Solve> WaitAsync(Solve started, Func<Solve, bool> condition) => Eventually.GetAsync(
        async () => await Client.Solves.GetSolveAsync(new() { Name = started.Name }) is var now && condition(now) ? now : null,
        started.Name);

    internal Task<Revision> RevisionAfterAsync(string timetable, Revision earlier) => Eventually.GetAsync(
        async () => await Client.History.GetRevisionAsync(new() { Name = Names.Revision(timetable), View = RevisionView.Full })
            is var latest && latest.Number > earlier.Number ? latest : null,
        "a new revision");
}
