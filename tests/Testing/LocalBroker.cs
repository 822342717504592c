namespace ExamPlatform.Testing;

/// <summary>A RabbitMQ node from the installed programs, on loopback, with its files in a temporary folder.</summary>
internal sealed class LocalBroker(string settings) : TestBroker
{
    private const string DebianServer = "/usr/lib/rabbitmq/bin/rabbitmq-server";

    private readonly TemporaryFolder folder = new();
    private readonly ReservedPort distribution = new();
    private readonly ReservedPort names = new();
    private ChildProcess? nameServer;
    private ChildProcess? node;

    public override Task KillAsync() => node?.KillAsync() ?? Task.CompletedTask;

    public override async Task RestartAsync()
    {
        await File.WriteAllTextAsync(PathTo("rabbitmq.conf"), $"listeners.tcp.1 = 127.0.0.1:{Port}\n");
        await File.WriteAllTextAsync(PathTo("advanced.config"), $"{settings}\n");
        await File.WriteAllTextAsync(PathTo("plugins"), "[].");
        nameServer ??= new ChildProcess("epmd", ["-port", $"{names}", "-address", "127.0.0.1"], []);
        node = new ChildProcess(File.Exists(DebianServer) ? DebianServer : "rabbitmq-server", [], new Dictionary<string, string>
        {
            ["HOME"] = folder.Path,
            ["ERL_CRASH_DUMP_SECONDS"] = "0",
            ["ERL_EPMD_PORT"] = $"{names}",
            ["ERL_EPMD_ADDRESS"] = "127.0.0.1",
            ["RABBITMQ_NODENAME"] = "test@localhost",
            ["RABBITMQ_DIST_PORT"] = $"{distribution}",
            ["RABBITMQ_CONFIG_FILE"] = PathTo("rabbitmq.conf"),
            ["RABBITMQ_ADVANCED_CONFIG_FILE"] = PathTo("advanced.config"),
            ["RABBITMQ_ENABLED_PLUGINS_FILE"] = PathTo("plugins"),
            ["RABBITMQ_MNESIA_BASE"] = PathTo("data"),
            ["RABBITMQ_LOG_BASE"] = PathTo("log"),
            ["RABBITMQ_LOGS"] = "-",

            // With this the script becomes the node, so the process that is killed is the broker itself.
            ["RUNNING_UNDER_SYSTEMD"] = "true",

            // Erlang's schedulers otherwise spin while idle, on cores that the services need.
            ["RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS"] = "+S 1 +sbwt none +sbwtdcpu none +sbwtdio none "
                + "-start_epmd false -kernel inet_dist_use_interface {127,0,0,1}",
        });
        await node.WaitForAsync("Server startup complete");
    }

    public override async ValueTask DisposeAsync()
    {
        await KillAsync();
        await (nameServer?.KillAsync() ?? Task.CompletedTask);
        Array.ForEach<IDisposable>([Port, distribution, names, folder], held => held.Dispose());
    }

    private string PathTo(string name) => Path.Combine(folder.Path, name);
}
