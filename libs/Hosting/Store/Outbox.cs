using System.Diagnostics;
using System.Threading.Channels;
using JasperFx.Events;
using Marten;
using Marten.Services;
using Weasel.Postgresql.Tables;

namespace ExamPlatform.Hosting;

/// <summary>
/// Notes, in the transaction that appends them, the events that have yet to be announced. A list of those still owed has no
/// gaps to guess about, as a position in the stream would when transactions commit out of order or die.
/// </summary>
internal sealed class Outbox(string schema, LivenessLock liveness, Func<IEvent, IEnumerable<object>> announce)
    : DocumentSessionListenerBase
{
    private readonly Channel<bool> bell = Channel.CreateBounded<bool>(1);

    public string Table { get; } = $"{schema}.outbox";

    public IEnumerable<object> MessagesOf(IEvent committed) => announce(committed);

    public void AttachTo(StoreOptions options)
    {
        var table = new Table(Table);
        table.AddColumn<long>("sequence").AsPrimaryKey();
        table.AddColumn<long>("owner").NotNull();
        table.AddColumn<string>("trace_parent").NotNull();
        options.Storage.ExtendedSchemaObjects.Add(table);
        options.Projections.Add(new Entries(Table, liveness.Id), JasperFx.Events.Projections.ProjectionLifecycle.Inline);
        options.Listeners.Add(this);
    }

    public override Task AfterCommitAsync(IDocumentSession session, IChangeSet commit, CancellationToken token)
    {
        if (commit.GetEvents().Any())
        {
            Ring();
        }

        return Task.CompletedTask;
    }

    public void Ring() => bell.Writer.TryWrite(true);

    public async Task WaitAsync(TimeSpan longest, CancellationToken cancellation)
    {
        await using var alarm = new Timer(_ => Ring(), null, longest, Timeout.InfiniteTimeSpan);
        await bell.Reader.ReadAsync(cancellation);
    }

    private sealed class Entries(string table, long owner) : Marten.Events.Projections.IProjection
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
