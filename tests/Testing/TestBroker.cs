using System.Text;
using DotNet.Testcontainers.Builders;
using Testcontainers.RabbitMq;

namespace ExamPlatform.Testing;

/// <summary>A real RabbitMQ that a test has to itself: a container where Docker answers, else a private local node.</summary>
internal abstract class TestBroker : IAsyncDisposable
{
    /// <summary>The same after a restart.</summary>
    public string Url => $"amqp://guest:guest@127.0.0.1:{Port}";

    protected ReservedPort Port { get; } = new();

    /// <param name="consumerTimeout">How long the broker lets a consumer hold a message, if not its usual 30 minutes.</param>
    public static async Task<TestBroker> StartAsync(TimeSpan? consumerTimeout = null)
    {
        var settings = consumerTimeout is { } timeout
            ? $"[{{rabbit, [{{consumer_timeout, {(long)timeout.TotalMilliseconds}}}, {{channel_tick_interval, 500}}]}}]."
            : "[].";
        TestBroker broker = Docker.IsAvailable ? new ContainerBroker(settings) : new LocalBroker(settings);
        try
        {
            await broker.RestartAsync();
            return broker;
        }
        catch
        {
            await broker.DisposeAsync();
            throw;
        }
    }

    /// <summary>Ends it as kill -9 does.</summary>
    public abstract Task KillAsync();

    /// <summary>Starts it on the files that it left.</summary>
    public abstract Task RestartAsync();

    public abstract ValueTask DisposeAsync();

    private sealed class ContainerBroker : TestBroker
    {
        private readonly RabbitMqContainer container;

        public ContainerBroker(string settings) => container = new RabbitMqBuilder("rabbitmq:4.1-alpine")
            .WithUsername("guest")
            .WithPassword("guest")
            .WithPortBinding(Port.Number, RabbitMqBuilder.RabbitMqPort)
            .WithResourceMapping(Encoding.UTF8.GetBytes($"{settings}\n"), FilePath.Of("/etc/rabbitmq/advanced.config"))
            .Build();

        public override async Task KillAsync()
        {
            await using var kill = new ChildProcess("docker", ["kill", container.Id], []);
            await kill.ExitCodeAsync();
        }

        public override Task RestartAsync() => container.StartAsync();

        public override async ValueTask DisposeAsync()
        {
            await container.DisposeAsync();
            Port.Dispose();
        }
    }
}
