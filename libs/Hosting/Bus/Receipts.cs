using System.Collections.Concurrent;

namespace ExamPlatform.Hosting;

/// <summary>
/// Tells the outbox when it may forget a message. A broker keeps what it has confirmed, but a queue in memory dies with the
/// process, so there a message is safe only once its consumers have finished.
/// </summary>
internal sealed class Receipts(PlatformSettings settings, IEnumerable<Subscription> subscriptions)
{
    private readonly ConcurrentDictionary<Guid, Awaited> awaited = [];

    /// <summary>To be called before the message is published.</summary>
    public Task Expect(Guid id, Type message)
    {
        var consumers = settings.Broker is null ? subscriptions.Count(subscription => subscription.Message == message) : 0;
        return consumers == 0 ? Task.CompletedTask : awaited.GetOrAdd(id, new Awaited { Consumers = consumers }).Signed.Task;
    }

    public void Sign(Guid? id)
    {
        if (id is { } key && awaited.TryGetValue(key, out var receipt) && Interlocked.Decrement(ref receipt.Consumers) == 0)
        {
            awaited.TryRemove(key, out _);
            receipt.Signed.SetResult();
        }
    }

    private sealed class Awaited
    {
        public int Consumers;

        public TaskCompletionSource Signed { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
