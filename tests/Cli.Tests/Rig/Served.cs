using System.Text.Json.Nodes;

namespace ExamPlatform.Cli.Tests;

/// <summary>One <c>exams serve</c> for tests whose commands name its data folder.</summary>
public sealed class Served : IAsyncLifetime
{
    internal Desk Desk { get; } = new();

    /// <summary>What it printed when it was ready.</summary>
    internal JsonNode Addresses { get; private set; }

    internal Uri Grpc => new((string)Addresses["grpc"]);

    public async ValueTask InitializeAsync()
    {
        // So that one test's events start no solve behind another's back.
        Desk.Variables["EXAMS_QUIET_SECONDS"] = Desk.Variables["EXAMS_LONGEST_WAIT_SECONDS"] = "3600";
        Addresses = (await Desk.ServeAsync()).Json;
    }

    public ValueTask DisposeAsync() => Desk.DisposeAsync();
}

[CollectionDefinition(nameof(Served))]
public sealed class ServedDefinition : ICollectionFixture<Served>;
