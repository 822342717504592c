using JasperFx.Events;
using Marten;

namespace ExamPlatform.Hosting;

/// <summary>
/// Publishes the messages of committed events, at least once and never skipping one. A process relays its own commits, because
/// with no broker the replies reach only the process that published. It also takes over the rows of processes that have died.
/// </summary>
internal sealed class OutboxRelay(
    Outbox outbox,
    IDocumentStore store,
    Database database,
    LivenessLock liveness,
    Publisher publisher,
    DeliveryTracker tracker,
    ILogger<OutboxRelay> log) : BackgroundService
{
    private const int BatchSize = 200;

    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);

    /// <summary>Published rows by sequence number, each with a task that ends when the row may be deleted.</summary>
    private readonly Dictionary<long, Task> published = [];

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);

        // This may fail harmlessly: the next process would only publish these messages again.
        using var timeout = new CancellationTokenSource(PollInterval);
        await DeleteDeliveredAsync(timeout.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var failures = 0;
        while (true)
        {
            try
            {
                await liveness.EnsureHeldAsync(stoppingToken);
                await RelayAsync(stoppingToken);
                await DeleteDeliveredAsync(stoppingToken);
                failures = 0;
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                if (failures++ % 30 == 0)
                {
                    log.LogWarning(
                        Outage.IsTransient(failure) ? null : failure, "{Outbox} is held up: {Cause}", outbox.Table,
                        failure.Message);
                }
            }
            catch (Exception) when (stoppingToken.IsCancellationRequested)
            {
                return;
            }

            await outbox.WaitForWorkAsync(PollInterval, stoppingToken);
        }
    }

    /// <summary>A message gets the same id each time it is published, so that a subscriber can drop duplicates.</summary>
    private static Guid MessageId(IEvent committed, int position)
    {
        var bytes = committed.Id.ToByteArray();
        bytes[^1] ^= (byte)position;
        bytes[^2] ^= (byte)(position >> 8);
        return new Guid(bytes);
    }

    private async Task RelayAsync(CancellationToken stop)
    {
        var traces = await ClaimAsync(stop);
        if (traces.Count == 0)
        {
            return;
        }

        long[] sequences = [.. traces.Keys];
        await using var session = store.QuerySession();
        var events =
            await session.Events.QueryAllRawEvents().Where(stored => sequences.Contains(stored.Sequence)).ToListAsync(stop);
        foreach (var committed in events.OrderBy(stored => stored.Sequence))
        {
            published[committed.Sequence] = Task.WhenAll(await PublishAsync(committed, traces[committed.Sequence], stop));
        }

        if (events.Count == BatchSize)
        {
            outbox.WakeRelay();
        }
    }

    private async Task<List<Task>> PublishAsync(IEvent committed, string traceParent, CancellationToken stop)
    {
        List<Task> delivered = [];
        foreach (var (position, message) in outbox.MessagesOf(committed).Index())
        {
            ActivityContext.TryParse(traceParent, null, isRemote: true, out var parent);
            using var span = Telemetry.Source.StartActivity($"relay {committed.EventTypeName}", ActivityKind.Internal, parent);
            var id = MessageId(committed, position);
            delivered.Add(tracker.Track(id, message.GetType()));
            await publisher.PublishAsync(message, id, stop);
        }

        return delivered;
    }

    private async Task<Dictionary<long, string>> ClaimAsync(CancellationToken stop)
    {
        await using var command = database.Source.CreateCommand($"""
            with adopted as (
                update {outbox.Table} set owner = $1 where owner <> $1 and pg_try_advisory_xact_lock_shared(owner) returning *)
            select sequence, trace_parent
            from (select * from {outbox.Table} where owner = $1 union all select * from adopted) owed
            where sequence <> all($2) order by sequence limit {BatchSize}
            """);
        command.Parameters.AddWithValue(liveness.Id);
        command.Parameters.AddWithValue(published.Keys.ToArray());
        await using var reader = await command.ExecuteReaderAsync(stop);
        Dictionary<long, string> traces = [];
        while (await reader.ReadAsync(stop))
        {
            traces[reader.GetInt64(0)] = reader.GetString(1);
        }

        return traces;
    }

    private async Task DeleteDeliveredAsync(CancellationToken stop)
    {
        long[] delivered = [.. published.Where(entry => entry.Value.IsCompleted).Select(entry => entry.Key)];
        if (delivered.Length > 0)
        {
            await using var command = database.Source.CreateCommand($"delete from {outbox.Table} where sequence = any($1)");
            command.Parameters.AddWithValue(delivered);
            await command.ExecuteNonQueryAsync(stop);
            Array.ForEach(delivered, sequence => published.Remove(sequence));
        }
    }
}
