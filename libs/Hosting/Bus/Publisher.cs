using MassTransit;

namespace ExamPlatform.Hosting;

/// <summary>
/// The one way onto the bus. A publish that awaits its confirmation from a killed broker can hang for ever, whatever its
/// token says, so each try here has a time limit.
/// </summary>
internal sealed class Publisher(IBus bus, ILogger<Publisher> log)
{
    private static readonly TimeSpan TryTimeout = TimeSpan.FromSeconds(10);

    /// <summary>Returns once the bus has the message, which it may then have more than once.</summary>
    public Task PublishAsync(object message, CancellationToken cancellation) =>
        PublishAsync(message, NewId.NextGuid(), cancellation);

    public async Task PublishAsync(object message, Guid id, CancellationToken cancellation)
    {
        for (var failures = 0; !await TryAsync(message, id, cancellation); failures++)
        {
            if (failures % 30 == 0)
            {
                log.LogWarning("The broker has not taken {Message}; trying until it does", message.GetType().Name);
            }

            await Task.Delay(Outage.RetryDelay(failures), cancellation);
        }
    }

    /// <summary>Tries once, for a message such as progress that the next one will replace anyway.</summary>
    public Task<bool> TryPublishAsync(object message, CancellationToken cancellation = default) =>
        TryAsync(message, NewId.NextGuid(), cancellation);

    private async Task<bool> TryAsync(object message, Guid id, CancellationToken cancellation)
    {
        // The caller's token only ends the wait, because MassTransit logs a cancelled send as an error.
        cancellation.ThrowIfCancellationRequested();
        using var limit = new CancellationTokenSource(TryTimeout);
        try
        {
            var identify = Pipe.Execute<PublishContext>(context => context.MessageId = id);
            await bus.Publish(message, message.GetType(), identify, limit.Token).WaitAsync(TryTimeout, cancellation);
            return true;
        }
        catch (Exception failure) when (failure is not (ArgumentException or System.Runtime.Serialization.SerializationException))
        {
            cancellation.ThrowIfCancellationRequested();
            log.LogDebug(failure, "Could not publish {Message}", message.GetType().Name);
            return false;
        }
    }
}
