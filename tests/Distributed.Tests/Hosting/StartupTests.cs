using System.Collections.Immutable;
using System.Net;

namespace ExamPlatform.Distributed.Tests;

public sealed class StartupTests
{
    [Theory]
    [InlineData("EXAMS_ADDRESS", "0.0.0.0", "without authentication")]
    [InlineData("EXAMS_ADDRESS", "here", "must be an IP address")]
    [InlineData("EXAMS_HTTP_PORT", "-1", "must be a whole number")]
    [InlineData("EXAMS_GRPC_PORT", "70000", "no port 70000")]
    [InlineData("EXAMS_AUTHORITY", "ftp://localhost", "must be an https URL")]
    [InlineData("EXAMS_SERVICE_KEY", "short", "at least 32 characters")]
    [InlineData("EXAMS_BROKER", "localhost", "must be an AMQP URL")]
    [InlineData("EXAMS_LOG_LEVEL", "loud", "must be debug, information")]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT", "localhost:4317", "must be an http or https URL")]
    public async Task A_wrong_setting_is_refused_at_start(string variable, string value, string advice)
    {
        var variables = ImmutableDictionary<string, string>.Empty.Add(variable, value);

        var refusal =
            await Assert.ThrowsAsync<StartupException>(() => PlatformHost.StartAsync(PlatformSettings.From(variables), []));

        Assert.Contains(advice, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_service_that_calls_another_process_needs_its_address_and_the_key()
    {
        ServiceDefinition[] worker = [new("worker", service => service.AddSnapshots())];
        var addressed = new PlatformSettings().With("EXAMS_INGESTION_URL", "http://localhost:5081");

        var noAddress = await Assert.ThrowsAsync<StartupException>(() => PlatformHost.StartAsync(new(), worker));
        var noKey = await Assert.ThrowsAsync<StartupException>(() => PlatformHost.StartAsync(addressed, worker));

        Assert.Contains("EXAMS_INGESTION_URL", noAddress.Message, StringComparison.Ordinal);
        Assert.Contains("EXAMS_SERVICE_KEY", noKey.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_service_on_its_own_needs_a_broker()
    {
        await using var rooms = new ChildProcess("dotnet", [Checkout.Program("Rooms")], []);

        Assert.Equal(2, await rooms.ExitCodeAsync());
        Assert.Contains("set EXAMS_BROKER", rooms.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_port_in_use_is_named()
    {
        await using var first = await PlatformHost.StartAsync(new(), []);

        var refusal = await Assert.ThrowsAsync<StartupException>(
            () => PlatformHost.StartAsync(new() { HttpPort = first.HttpAddress.Port }, []));

        Assert.Contains($"{first.HttpAddress.Port}", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Origin", "OWN", HttpStatusCode.OK)]
    [InlineData("Host", "localhost", HttpStatusCode.OK)]
    [InlineData("Sec-Fetch-Site", "same-origin", HttpStatusCode.OK)]
    [InlineData("Host", "elsewhere.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "https://elsewhere.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("Sec-Fetch-Site", "cross-site", HttpStatusCode.Forbidden)]
    public async Task Without_authentication_only_its_own_pages_are_answered(string header, string value, HttpStatusCode expected)
    {
        await using var host = await PlatformHost.StartAsync(new(), []);
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = host.HttpAddress };
        http.DefaultRequestHeaders.Add(header, value == "OWN" ? host.HttpAddress.GetLeftPart(UriPartial.Authority) : value);

        using var answer = await http.GetAsync("/livez");

        Assert.Equal(expected, answer.StatusCode);
    }
}
