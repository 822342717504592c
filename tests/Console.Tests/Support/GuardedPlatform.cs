using ExamPlatform.Hosting;

namespace ExamPlatform.WebConsole.Tests;

/// <summary>A platform that wants tokens from a mock issuer, and a separate console with no credentials.</summary>
public sealed class GuardedPlatform(Stage stage) : IAsyncLifetime
{
    private PlatformHost platform;
    private PlatformHost console;

    internal MockIssuer Issuer { get; private set; }

    /// <summary>Acts as a scheduler.</summary>
    internal PlatformClient Api { get; private set; }

    internal Uri ApiAddress => platform.GrpcAddress;

    public async ValueTask InitializeAsync()
    {
        Issuer = await MockIssuer.StartAsync();
        var settings = new PlatformSettings { Authority = Issuer.Authority };
        platform = await PlatformHost.StartAsync(
            settings with { Database = await TestPostgres.NewDatabaseAsync() }, Stage.Services);
        console = await stage.StartConsoleAsync(ApiAddress, settings);
        Api = PlatformClient.Connect(ApiAddress, Issuer.Token("colleague", "scheduler"));
    }

    public async ValueTask DisposeAsync()
    {
        Api.Dispose();
        await console.DisposeAsync();
        await platform.DisposeAsync();
        await Issuer.DisposeAsync();
    }

    internal string Address(string path) => new Uri(console.HttpAddress, path).ToString();
}
