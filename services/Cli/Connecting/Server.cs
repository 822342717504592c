using System.Net;
using System.Net.Sockets;

namespace ExamPlatform.Cli;

/// <summary>The platform and its console, open to others until this process ends.</summary>
internal sealed class Server(PlatformHost host, IAsyncDisposable? folderLock) : IAsyncDisposable
{
    private const int DefaultPort = 5080;
    private const int DefaultGrpcPort = 5081;

    public static Option<int?> Port { get; } = Parsers.Number(
        "--port",
        "N",
        $"The port of the console and the JSON API: {DefaultPort} if it is free. 0 takes any.",
        0,
        IPEndPoint.MaxPort);

    public static Option<int?> GrpcPort { get; } = Parsers.Number(
        "--grpc-port", "N", $"The port of the gRPC API: {DefaultGrpcPort} if it is free. 0 takes any.", 0, IPEndPoint.MaxPort);

    public ServerAddresses Addresses => new(host.HttpAddress, host.GrpcAddress);

    public static async Task<Server> StartAsync(Call call, PlatformSettings settings)
    {
        settings = settings with
        {
            HttpPort = call.Get(Port) ?? Default("EXAMS_HTTP_PORT", DefaultPort) ?? settings.HttpPort,
            GrpcPort = call.Get(GrpcPort) ?? Default("EXAMS_GRPC_PORT", DefaultGrpcPort) ?? settings.GrpcPort,
        };
        var folder = settings.Database is null ? new DataFolder(settings.DataFolder) : null;
        var folderLock = folder is null ? null : await folder.LockAsync(call.Interrupted);
        var server = new Server(await AllServices.StartWithConsoleAsync(settings, call.Interrupted), folderLock);
        folder?.WriteAddresses(server.Addresses);
        return server;

        int? Default(string variable, int port) => settings.GetString(variable) is null ? IfFree(port) : null;
    }

    /// <summary>Returns when asked to stop, or when a service has failed.</summary>
    public async Task RunAsync(CancellationToken interrupted)
    {
        Terminal.Note("Press Ctrl-C to stop.");
        var failed = host.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        using var either = CancellationTokenSource.CreateLinkedTokenSource(interrupted, failed);
        await Task.Delay(Timeout.Infinite, either.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!interrupted.IsCancellationRequested)
        {
            throw new CommandException("A service failed; its log is above.");
        }
    }

    public async ValueTask DisposeAsync()
    {
        // The folder's lock is released first, so that a command started now does not connect to a stopping server.
        await (folderLock?.DisposeAsync() ?? ValueTask.CompletedTask);
        await host.DisposeAsync();
    }

    private static int IfFree(int port)
    {
        using var probe = new TcpListener(IPAddress.Loopback, port);
        try
        {
            probe.Start();
            return port;
        }
        catch (SocketException)
        {
            return 0;
        }
    }
}
