using System.Collections.Concurrent;
using System.Diagnostics;
using Marten;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;

namespace ExamPlatform.Distributed.Tests;

internal sealed record NoteWritten(string Text);

/// <summary>The smallest service with a store and a consumer: it publishes each note that it commits, and consumes it.</summary>
internal sealed class EchoService : IConsumer<NoteWritten>, IAsyncDisposable
{
    private PlatformHost host;

    public ConcurrentQueue<(string Text, string Trace)> Consumed { get; } = [];

    /// <summary>Runs before a note counts as consumed.</summary>
    public Func<ConsumeContext<NoteWritten>, Task> BeforeConsuming { get; set; } = _ => Task.CompletedTask;

    public async Task<EchoService> OpenAsync(PlatformSettings settings)
    {
        var definition = new ServiceDefinition("echo", service =>
        {
            service.Services.AddSingleton(this);
            service.AddStore<Store>(options => options.Events.AddEventType<NoteWritten>(), committed => [committed.Data]);
            service.Consume<NoteWritten, EchoService>(concurrency: 1);
        });
        host = await PlatformHost.StartAsync(settings, [definition]).WaitAsync(Eventually.Deadline);
        return this;
    }

    public async Task WriteAsync(params string[] texts)
    {
        await using var session = host.Services.GetRequiredService<Store>().LightweightSession();
        session.Events.Append(Guid.NewGuid().ToString(), texts.Select(text => new NoteWritten(text)));
        await session.SaveChangesAsync();
    }

    public Task WaitForAsync(string text) =>
        Eventually.TrueAsync(() => Consumed.Any(note => note.Text == text), $"the note '{text}'");

    public async Task Consume(ConsumeContext<NoteWritten> context)
    {
        await BeforeConsuming(context);
        Consumed.Enqueue((context.Message.Text, Activity.Current?.TraceId.ToString()));
    }

    public ValueTask DisposeAsync() => host.DisposeAsync();

    private sealed class Store(StoreOptions options) : DocumentStore(options);
}
