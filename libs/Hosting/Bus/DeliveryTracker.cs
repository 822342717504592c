using System.Collections.Concurrent;

namespace ExamPlatform.Hosting;

/// <summary>
/// Tells the outbox when it may forget a message. A broker keeps what it has confirmed, but a queue in memory dies with the
/// process, so there a message is safe only once its consumers have finished.
/// </summary>
internal sealed class DeliveryTracker(PlatformSettings settings, IEnumerable<Subscription> subscriptions)
{
    private readonly ConcurrentDictionary<Guid, PendingMessage> pending = [];

    /// <summary>Call this before publishing. The task ends when the message no longer depends on this process.</summary>
    public Task Track(Guid id, Type message)
    {
        var consumers = subscriptions.Count(subscription => subscription.Message == message);
        if (settings.Broker is not null || consumers == 0)
        {
            return Task.CompletedTask;
        }

        return pending.GetOrAdd(id, new PendingMessage { ConsumersLeft = consumers }).Consumed.Task;
    }

    public void MarkConsumed(Guid? id)
    {
        if (id is { } key && pending.TryGetValue(key, out var message) && Interlocked.Decrement(ref message.ConsumersLeft) == 0)
        {
            pending.TryRemove(key, out _);
            message.Consumed.SetResult();
        }
    }

    private sealed class PendingMessage
    {
        public int ConsumersLeft;

        public TaskCompletionSource Consumed { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
