namespace ExamPlatform.Distributed.Tests;

/// <summary>One replica of a service, in a process of its own, which keeps its address when it is restarted.</summary>
internal sealed class ServiceProcess(string project) : IAsyncDisposable
{
    private readonly ReservedPort grpc = new();
    private readonly ReservedPort http = new();
    private readonly List<ChildProcess> processes = [];

    public string Project => project;

    public Uri Grpc => new($"http://127.0.0.1:{grpc}");

    public Uri Http => new($"http://127.0.0.1:{http}");

    public Dictionary<string, string> Variables { get; set; }

    public ChildProcess Current => processes[^1];

    /// <summary>What it has printed, over all its restarts.</summary>
    public string Output => string.Join("\n-- restarted --\n", processes.Select(process => process.Output));

    public Task StartAsync()
    {
        processes.Add(new ChildProcess("dotnet", [Checkout.Program(project)], new Dictionary<string, string>(Variables)
        {
            ["EXAMS_GRPC_PORT"] = $"{grpc}",
            ["EXAMS_HTTP_PORT"] = $"{http}",

            // These processes live for seconds, so profiling them for a later compilation is wasted.
            ["DOTNET_TieredPGO"] = "0",
            ["DOTNET_EnableDiagnostics"] = "0",
            ["no_proxy"] = "127.0.0.1",
        }));
        return Current.WaitForAsync("is ready");
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(processes.Select(process => process.KillAsync()));
        grpc.Dispose();
        http.Dispose();
    }
}
