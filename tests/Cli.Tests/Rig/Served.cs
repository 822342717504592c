namespace ExamPlatform.Cli.Tests;

/// <summary>One <c>exams serve</c> for tests whose commands name its data folder.</summary>
public sealed class Served : IAsyncLifetime
{
    internal Desk Desk { get; } = new();

    internal Uri Grpc { get; private set; }

    public async ValueTask InitializeAsync()
    {
        // So that one test's events start no solve behind another's back.
        Desk.Variables["EXAMS_QUIET_SECONDS"] = Desk.Variables["EXAMS_LONGEST_WAIT_SECONDS"] = "3600";
        Grpc = new Uri((string)(await Desk.ServeAsync()).Json["grpc"]);
    }

    public ValueTask DisposeAsync() => Desk.DisposeAsync();
}
