using System.CommandLine.Parsing;
using System.Diagnostics;
using ExamPlatform.Hosting;
using ExamPlatform.Testing;

namespace ExamPlatform.Cli.Tests;

/// <summary>A folder to work in, with the examples in it, where the real executable runs as a user would run it.</summary>
internal sealed class Desk : IAsyncDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly List<Run> runs = [];

    public Desk()
    {
        Variables["EXAMS_DATA"] = PathOf("store");
        foreach (var file in (string[])[.. Example("tiny"), .. Example("tiny-ukm")])
        {
            Write(Path.GetRelativePath(Path.Combine(Checkout.Root, "examples"), file), File.ReadAllText(file));
        }

        static string[] Example(string name) => Directory.GetFiles(Path.Combine(Checkout.Root, "examples", name));
    }

    public Dictionary<string, string> Variables { get; } = new()
    {
        // A decimal comma must make no difference.
        ["LC_ALL"] = "de_DE.UTF-8",

        // These commands end before optimising their code would pay.
        ["DOTNET_TieredPGO"] = "0",
        ["DOTNET_TC_CallCountThreshold"] = "1000",
    };

    public string PathOf(string name) => Path.Combine(folder.Path, name);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public void Write(string name, string text) => Files.Write(PathOf(name), System.Text.Encoding.UTF8.GetBytes(text));

    public Task<Run> ExamsAsync(string line, int exit = 0) => Start(line).EndsAsync(exit);

    public Run Start(string line) => Start("dotnet", [Checkout.Program("Cli"), .. CommandLineParser.SplitCommandLine(line)]);

    public Run Start(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder.Path };
        foreach (var inherited in start.Environment.Keys.Where(name => name.Split('_')[0] is "EXAMS" or "OTEL").ToList())
        {
            start.Environment.Remove(inherited);
        }

        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        runs.Add(new Run(start));
        return runs[^1];
    }

    /// <summary>Returns once it is ready, having printed its addresses as JSON.</summary>
    public async Task<Run> ServeAsync(string options = "")
    {
        var serve = Start($"serve --port 0 --grpc-port 0 --json {options}");
        await serve.SaysAsync("\n}\n");
        return serve;
    }

    public bool StoreIsRunning(string store = "store") => File.Exists(PathOf($"{store}/postgres/cluster/data/postmaster.pid"));

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(runs.Select(run => run.KillAsync()));

        // A killed command leaves its PostgreSQL running, for the next to stop.
        foreach (var store in Directory.GetDirectories(folder.Path).Where(store => StoreIsRunning(Path.GetFileName(store))))
        {
            await (await EmbeddedPostgres.StartAsync(store)).DisposeAsync();
        }

        folder.Dispose();
    }
}
