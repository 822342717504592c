using ExamPlatform.Hosting;

namespace ExamPlatform.WebConsole.Tests;

/// <summary>A platform that requires tokens from a mock issuer, and a separate console with no credentials.</summary>
public sealed class SignInFixture(ConsoleFixture fixture) : IAsyncLifetime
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
            settings with { Database = await TestPostgres.NewDatabaseAsync() }, ConsoleFixture.Services);
        console = await fixture.StartConsoleAsync(ApiAddress, settings);
        Api = PlatformClient.Connect(ApiAddress, Issuer.Token("colleague", "scheduler"));
    }

    public async ValueTask DisposeAsync()
    {
        Api.Dispose();
        await console.DisposeAsync();
        await platform.DisposeAsync();
        await Issuer.DisposeAsync();
    }

    internal string Url(string path) => new Uri(console.HttpAddress, path).ToString();
}
