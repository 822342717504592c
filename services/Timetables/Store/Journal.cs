using System.Collections.Concurrent;
using JasperFx;
using Marten;
using Marten.Exceptions;

namespace ExamPlatform.Timetables;

/// <summary>Reads the timetables' streams, and is the one way to append to them.</summary>
internal sealed class Journal(TimetableStore store, TimeProvider clock)
{
    private readonly ConcurrentDictionary<string, SemaphoreSlim> turns = [];
    private TaskCompletionSource appended = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>
    /// Ends at this process's next append. Take it before reading, and poll too: other processes do not end it.
    /// </summary>
    public Task NextAppend => Volatile.Read(ref appended).Task;

    public async Task<T?> FindAsync<T>(string id, CancellationToken cancellation)
        where T : class
    {
        await using var session = store.QuerySession();
        return await session.LoadAsync<T>(id, cancellation);
    }

    public async Task<TimetableState> GetAsync(string timetable, CancellationToken cancellation) =>
        await FindAsync<TimetableState>(timetable, cancellation) ?? throw Refusals.NoTimetable(timetable);

    /// <summary>The number of what an earlier request with this id made; null if there was none.</summary>
    public async Task<int?> RecallAsync(string timetable, RequestMark? request, CancellationToken cancellation) =>
        request is null || await FindAsync<Receipt>(Receipt.IdOf(timetable, request), cancellation) is not { } receipt ? null
        : receipt.Digest == request.Digest ? receipt.Number
        : throw Refusals.RequestIdReused();

    /// <summary>The entries at these positions, in the order given.</summary>
    public async Task<T[]> ReadAsync<T>(string timetable, long[] positions, CancellationToken cancellation)
        where T : Entry
    {
        if (positions.Length == 0)
        {
            return [];
        }

        await using var session = store.QuerySession();
        var found = await session.Events.QueryAllRawEvents()
            .Where(stored => stored.StreamKey == timetable && stored.Version.IsOneOf(positions))
            .ToListAsync(cancellation);
        var entries = found.ToDictionary(stored => stored.Version, stored => stored.Data);
        return Array.ConvertAll(positions, position => entries.GetValueOrDefault(position) as T ?? throw Refusals.Damaged());
    }

    /// <summary>The entries of one kind from one position to another.</summary>
    public async Task<T[]> ReadAsync<T>(string timetable, long first, long last, CancellationToken cancellation)
        where T : Entry
    {
        var kind = Entry.Kinds[typeof(T)];
        await using var session = store.QuerySession();
        var found = await session.Events.QueryAllRawEvents()
            .Where(stored => stored.StreamKey == timetable && stored.Version >= first && stored.Version <= last)
            .Where(stored => stored.EventTypeName == kind)
            .ToListAsync(cancellation);
        return [.. found.OrderBy(stored => stored.Version).Select(stored => (T)stored.Data)];
    }

    /// <summary>
    /// Appends what is decided from the current state, and returns the state after it. Writers in one process take turns;
    /// one that loses to another process decides again.
    /// </summary>
    public async Task<TimetableState> ChangeAsync(
        string timetable, Func<TimetableState, Task<Entry[]>> decide, CancellationToken cancellation)
    {
        var turn = turns.GetOrAdd(timetable, _ => new SemaphoreSlim(1));
        await turn.WaitAsync(cancellation);
        try
        {
            while (true)
            {
                var state = await FindAsync<TimetableState>(timetable, cancellation) ?? new TimetableState(timetable);
                var entries = await decide(state);
                try
                {
                    return entries.Length == 0 ? state : await AppendAsync(state, entries, cancellation);
                }
                catch (Exception lost) when (lost is ConcurrencyException or ExistingStreamIdCollisionException)
                {
                    // With no winner to be seen, the state and the stream disagree, and trying again would never end.
                    if ((await FindAsync<TimetableState>(timetable, cancellation))?.Position > state.Position is false)
                    {
                        throw Refusals.Damaged();
                    }
                }
            }
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task<TimetableState> AppendAsync(TimetableState state, Entry[] entries, CancellationToken cancellation)
    {
        await using var session = store.LightweightSession();
        session.LastModifiedBy = entries.Select(entry => entry.Author).FirstOrDefault(author => author.Length > 0);
        List<Entry> chained = [];
        foreach (var entry in entries)
        {
            var link = Chain(state, entry);
            session.StoreObjects(Lookups.Of(state, chained.LastOrDefault(), link));
            state = state.After(link);
            chained.Add(link);
        }

        _ = state.Position == entries.Length
            ? session.Events.StartStream(state.Id, chained)
            : session.Events.Append(state.Id, state.Position, chained);
        session.Store(state);
        await session.SaveChangesAsync(cancellation);
        Interlocked.Exchange(ref appended, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
        return state;
    }

    private Entry Chain(TimetableState state, Entry entry)
    {
        var now = clock.GetUtcNow();
        var link = entry with { At = now > state.UpdatedAt ? now : state.UpdatedAt.AddTicks(1), PreviousHash = state.LastHash };
        return link with { Hash = Seal.Of(state.Id, Entry.Kinds[entry.GetType()], store.Serializer.ToJson(link)) };
    }
}
