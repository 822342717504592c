using ExamPlatform.Platform.Tests;

[assembly: AssemblyFixture(typeof(SharedPlatform))]

namespace ExamPlatform.Platform.Tests;

public sealed class SharedPlatform : IAsyncLifetime
{
    internal static TestPlatform Running { get; private set; }

    public async ValueTask InitializeAsync() => Running = await TestPlatform.StartAsync();

    public ValueTask DisposeAsync() => Running.DisposeAsync();
}
