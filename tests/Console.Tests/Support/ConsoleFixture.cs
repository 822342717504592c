using ExamPlatform.Hosting;
using ExamPlatform.WebConsole.Tests;

[assembly: AssemblyFixture(typeof(ConsoleFixture))]
[assembly: Xunit.v3.Parallelization(Mode = Xunit.Sdk.ParallelMode.None)]

namespace ExamPlatform.WebConsole.Tests;

/// <summary>One Chromium, and one platform with its console, for all the tests. Each test has timetables of its own.</summary>
public sealed class ConsoleFixture : IAsyncLifetime, IDisposable
{
    internal const string Dashboard = "http://127.0.0.1/dashboard";

    private static readonly string[] BrowserNames = ["chromium", "chromium-browser", "google-chrome"];

    private readonly TemporaryFolder folder = new();
    private IPlaywright playwright;
    private PlatformHost host;

    /// <summary>Every service but the console.</summary>
    internal static ServiceDefinition[] Services =>
    [
        Ingestion.IngestionService.Definition,
        Scheduling.SchedulingService.Definition,
        Rooms.RoomsService.Definition,
        Evaluation.EvaluationService.Definition,
        Timetables.TimetablesService.Definition,
    ];

    internal IBrowser Browser { get; private set; }

    internal Uri Url => host.HttpAddress;

    internal PlatformClient Api { get; private set; }

    public async ValueTask InitializeAsync()
    {
        SetDefaultExpectTimeout((float)Eventually.Deadline.TotalMilliseconds);
        var launch = LaunchAsync();
        var settings = new PlatformSettings { Database = await TestPostgres.NewDatabaseAsync(), DataFolder = folder.Path }
            .With("EXAMS_TRACE_URL", Dashboard)
            .With("EXAMS_QUIET_SECONDS", "0.1");
        host = await PlatformHost.StartAsync(settings, [.. Services, ConsoleService.Definition]);
        Api = PlatformClient.Connect(host.GrpcAddress);
        await launch;
    }

    public async ValueTask DisposeAsync()
    {
        await Browser.DisposeAsync();
        playwright.Dispose();
        Api.Dispose();
        await host.DisposeAsync();
    }

    public void Dispose() => folder.Dispose();

    /// <summary>The console as a service of its own, in front of an API elsewhere.</summary>
    internal Task<PlatformHost> StartConsoleAsync(Uri api, PlatformSettings settings) => PlatformHost.StartAsync(
        (settings with { DataFolder = folder.Path }).With("EXAMS_TIMETABLES_URL", api.ToString()), [ConsoleService.Definition]);

    private static string FindChromium() =>
        Environment.GetEnvironmentVariable("EXAMS_CHROMIUM")
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(directory => BrowserNames, Path.Combine).FirstOrDefault(File.Exists)
        ?? throw new InvalidOperationException("Install Chromium, or set EXAMS_CHROMIUM to where it is.");

    private async Task LaunchAsync()
    {
        playwright = await Playwright.CreateAsync();
        Browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = FindChromium(), Args = ["--disable-gpu"] });
    }
}
