namespace ExamPlatform.Cli.Tests;

/// <summary>A test with a desk of its own.</summary>
public abstract class DeskTest : IAsyncDisposable
{
    private protected Desk Desk { get; } = new();

    public async ValueTask DisposeAsync()
    {
        await Desk.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    private protected Task<Run> ExamsAsync(string line, int exit = 0) => Desk.ExamsAsync(line, exit);
}
