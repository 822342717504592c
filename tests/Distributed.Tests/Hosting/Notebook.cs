using System.Collections.Concurrent;
using System.Diagnostics;
using Marten;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;

namespace ExamPlatform.Distributed.Tests;

internal sealed record Noted(string Text);

/// <summary>
/// The smallest service with a store and a consumer: it announces each note that it commits, and hears it back.
/// </summary>
internal sealed class Notebook : IConsumer<Noted>, IAsyncDisposable
{
    private PlatformHost host;

    public ConcurrentQueue<(string Text, string Trace)> Heard { get; } = [];

    /// <summary>Runs before a note counts as heard.</summary>
    public Func<ConsumeContext<Noted>, Task> OnHearing { get; set; } = _ => Task.CompletedTask;

    public PlatformHost Host => host;

    public async Task<Notebook> OpenAsync(PlatformSettings settings)
    {
        var definition = new ServiceDefinition("notebook", service =>
        {
            service.Services.AddSingleton(this);
            service.AddStore<Store>(options => options.Events.AddEventType<Noted>(), committed => [committed.Data]);
            service.Consume<Noted, Notebook>(concurrency: 1);
        });
        host = await PlatformHost.StartAsync(settings, [definition]).WaitAsync(Eventually.Deadline);
        return this;
    }

    public async Task WriteAsync(params string[] texts)
    {
        await using var session = host.Services.GetRequiredService<Store>().LightweightSession();
        session.Events.Append(Guid.NewGuid().ToString(), texts.Select(text => new Noted(text)));
        await session.SaveChangesAsync();
    }

    public Task HearsAsync(string text) => Eventually.TrueAsync(() => Heard.Any(note => note.Text == text), $"the note '{text}'");

    public async Task Consume(ConsumeContext<Noted> context)
    {
        await OnHearing(context);
        Heard.Enqueue((context.Message.Text, Activity.Current?.TraceId.ToString()));
    }

    public ValueTask DisposeAsync() => host.DisposeAsync();

    private sealed class Store(StoreOptions options) : DocumentStore(options);
}
