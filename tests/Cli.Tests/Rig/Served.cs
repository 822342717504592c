namespace ExamPlatform.Cli.Tests;

/// <summary>One <c>exams serve</c> for tests whose commands name its data folder.</summary>
public sealed class Served : IAsyncLifetime
{
    internal Desk Desk { get; } = new();

    internal Uri Grpc { get; private set; }

    public async ValueTask InitializeAsync() => Grpc = new Uri((string)(await Desk.ServeAsync()).Json["grpc"]);

    public ValueTask DisposeAsync() => Desk.DisposeAsync();
}
