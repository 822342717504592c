using System.Threading.Channels;
using JasperFx.Events;
using JasperFx.Events.Projections;
using Marten;
using Marten.Services;
using Weasel.Postgresql.Tables;

namespace ExamPlatform.Hosting;

/// <summary>
/// A table of the events whose messages are not yet published, written in the transaction that appends them. A single position in
/// the stream would not do: when transactions commit out of order or roll back, a reader cannot know whether a gap will be
/// filled.
/// </summary>
internal sealed class Outbox(string schema, LivenessLock liveness, Func<IEvent, IEnumerable<object>> messagesOf)
    : DocumentSessionListenerBase
{
    private readonly Channel<bool> wakeUps = Channel.CreateBounded<bool>(1);

    public string Table { get; } = $"{schema}.outbox";

    public IEnumerable<object> MessagesOf(IEvent committed) => messagesOf(committed);

    public void AttachTo(StoreOptions options)
    {
        var table = new Table(Table);
        table.AddColumn<long>("sequence").AsPrimaryKey();
        table.AddColumn<long>("owner").NotNull();
        table.AddColumn<string>("trace_parent").NotNull();
        options.Storage.ExtendedSchemaObjects.Add(table);
        options.Projections.Add(new OutboxProjection(Table, liveness.Id), ProjectionLifecycle.Inline);
        options.Listeners.Add(this);
    }

    public override Task AfterCommitAsync(IDocumentSession session, IChangeSet commit, CancellationToken token)
    {
        if (commit.GetEvents().Any())
        {
            WakeRelay();
        }

        return Task.CompletedTask;
    }

    public void WakeRelay() => wakeUps.Writer.TryWrite(true);

    public async Task WaitForWorkAsync(TimeSpan timeout, CancellationToken cancellation)
    {
        await using var timer = new Timer(_ => WakeRelay(), null, timeout, Timeout.InfiniteTimeSpan);
        await wakeUps.Reader.ReadAsync(cancellation);
    }

    private sealed class OutboxProjection(string table, long owner) : Marten.Events.Projections.IProjection
    {
        public Task ApplyAsync(IDocumentOperations operations, IReadOnlyList<IEvent> events, CancellationToken cancellation)
        {
            operations.QueueSqlCommand(
                $"insert into {table} (sequence, owner, trace_parent) select unnest(?), ?, ?",
                events.Select(appended => appended.Sequence).ToArray(),
                owner,
                Activity.Current?.Id ?? "");
            return Task.CompletedTask;
        }
    }
}
