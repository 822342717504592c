using System.Net;

namespace ExamPlatform.Cli;

/// <summary>A client of the platform, and the platform itself if this process had to start it.</summary>
internal sealed class Connection(PlatformClient client, PlatformHost? host = null) : IAsyncDisposable
{
    public PlatformClient Client => client;

    public static Connection ToServer(string server, string? token)
    {
        var url = server.Contains("://", StringComparison.Ordinal) ? server : $"http://{server}";
        return Uri.TryCreate(url, UriKind.Absolute, out var address)
            && address is { Scheme: "http" or "https", AbsolutePath: "/" }
            ? new Connection(Connect(address, token))
            : throw new CommandException($"The server is '{server}', but must be an address such as http://localhost:5081.");
    }

    /// <summary>
    /// Through the store's running <c>serve</c> if it has one, so that its console and subscribers hear of changes.
    /// </summary>
    public static async Task<Connection> ToStoreAsync(
        PlatformSettings settings, string? token, bool create, CancellationToken cancellation)
    {
        if (settings.Database is null)
        {
            var folder = new DataFolder(settings.DataFolder);
            if (await folder.FindServerAsync(cancellation) is { } served)
            {
                return new Connection(Connect(served.Grpc, token));
            }

            if (!create)
            {
                folder.RequireStore();
            }
        }

        // Whoever can open the store can do anything to it, so these services ask for no token, and listen only on loopback.
        var own = settings with { Address = IPAddress.Loopback, HttpPort = 0, GrpcPort = 0, Broker = null, Authority = null };
        var host = await AllServices.StartAsync(own, cancellation);
        return new Connection(PlatformClient.Connect(host.GrpcAddress), host);
    }

    public ValueTask DisposeAsync()
    {
        client.Dispose();
        return host?.DisposeAsync() ?? ValueTask.CompletedTask;
    }

    private static PlatformClient Connect(Uri address, string? token) =>
        token is null || !token.Trim().AsSpan().ContainsAnyExceptInRange('!', '~')
            ? PlatformClient.Connect(address, token?.Trim())
            : throw new CommandException("The token must be one word of ASCII, without 'Bearer' before it.");
}
