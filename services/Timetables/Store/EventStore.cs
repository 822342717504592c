using System.Collections.Concurrent;
using JasperFx;
using Marten.Exceptions;

namespace ExamPlatform.Timetables;

/// <summary>Reads the timetables' streams, and is the one way to append to them.</summary>
internal sealed class EventStore(TimetableStore documents, TimeProvider clock)
{
    private readonly ConcurrentDictionary<string, SemaphoreSlim> writeLocks = [];
    private TaskCompletionSource appended = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>
    /// Completes at this process's next append. Take it before reading, and poll too, since other processes do not complete it.
    /// </summary>
    public Task NextAppend => Volatile.Read(ref appended).Task;

    public async Task<T?> FindAsync<T>(string id, CancellationToken cancellation)
        where T : class
    {
        await using var session = documents.QuerySession();
        return await session.LoadAsync<T>(id, cancellation);
    }

    public async Task<TimetableState> GetAsync(string timetable, CancellationToken cancellation) =>
        await FindAsync<TimetableState>(timetable, cancellation) ?? throw Refusals.NoTimetable(timetable);

    /// <summary>The number of what an earlier request with this id made; null if there was none.</summary>
    public async Task<int?> RecallAsync(string timetable, RequestMark? request, CancellationToken cancellation)
    {
        if (request is null || await FindAsync<Receipt>(Receipt.IdOf(timetable, request), cancellation) is not { } receipt)
        {
            return null;
        }

        return receipt.Digest == request.Digest ? receipt.Number : throw Refusals.RequestIdReused();
    }

    /// <summary>The events at these positions, in the order given.</summary>
    public async Task<T[]> ReadAsync<T>(string timetable, long[] positions, CancellationToken cancellation)
        where T : TimetableEvent
    {
        if (positions.Length == 0)
        {
            return [];
        }

        await using var session = documents.QuerySession();
        var found = await session.Events.QueryAllRawEvents()
            .Where(stored => stored.StreamKey == timetable && stored.Version.IsOneOf(positions))
            .ToListAsync(cancellation);
        var events = found.ToDictionary(stored => stored.Version, stored => stored.Data);
        return Array.ConvertAll(positions, position => events.GetValueOrDefault(position) as T ?? throw Refusals.Damaged());
    }

    /// <summary>The events of one kind from one position to another.</summary>
    public async Task<T[]> ReadAsync<T>(string timetable, long first, long last, CancellationToken cancellation)
        where T : TimetableEvent
    {
        var kind = TimetableEvent.Kinds[typeof(T)];
        await using var session = documents.QuerySession();
        var found = await session.Events.QueryAllRawEvents()
            .Where(stored => stored.StreamKey == timetable && stored.Version >= first && stored.Version <= last)
            .Where(stored => stored.EventTypeName == kind)
            .ToListAsync(cancellation);
        return [.. found.OrderBy(stored => stored.Version).Select(stored => (T)stored.Data)];
    }

    /// <summary>
    /// Appends the events that are decided from the current state. Writers in one process take the timetable's lock in turn, and
    /// one that loses to another process decides again. The decision is not asynchronous, so it can make no remote call.
    /// </summary>
    /// <param name="request">If this request has been seen before, nothing is decided or appended.</param>
    /// <param name="stored">Called under the lock, once the last decision has been stored.</param>
    public async Task<Appended> AppendAsync(
        string timetable,
        RequestMark? request,
        Func<TimetableState, TimetableEvent[]> decide,
        CancellationToken cancellation,
        Action? stored = null)
    {
        var writeLock = writeLocks.GetOrAdd(timetable, _ => new SemaphoreSlim(1));
        await writeLock.WaitAsync(cancellation);
        try
        {
            while (true)
            {
                var state = await FindAsync<TimetableState>(timetable, cancellation) ?? new TimetableState(timetable);
                if (await RecallAsync(timetable, request, cancellation) is { } earlier)
                {
                    return new Appended(await GetAsync(timetable, cancellation), earlier);
                }

                var events = decide(state);
                try
                {
                    var after = events.Length == 0 ? state : await SaveAsync(state, events, cancellation);
                    stored?.Invoke();
                    return new Appended(after, Earlier: null);
                }
                catch (Exception lost) when (lost is ConcurrencyException or ExistingStreamIdCollisionException)
                {
                    // With no winner to be seen, the state and the stream disagree, and trying again would never end.
                    var now = await FindAsync<TimetableState>(timetable, cancellation);
                    if (now is null || now.Position <= state.Position)
                    {
                        throw Refusals.Damaged();
                    }
                }
            }
        }
        finally
        {
            writeLock.Release();
        }
    }

    private async Task<TimetableState> SaveAsync(TimetableState state, TimetableEvent[] events, CancellationToken cancellation)
    {
        await using var session = documents.LightweightSession();
        session.LastModifiedBy = events.Select(recorded => recorded.Author).FirstOrDefault(author => author.Length > 0);
        List<TimetableEvent> chained = [];
        foreach (var recorded in events)
        {
            var link = Chain(state, recorded);
            session.StoreObjects(Lookups.Of(state, chained.LastOrDefault(), link));
            state = state.After(link);
            chained.Add(link);
        }

        if (state.Position == events.Length)
        {
            session.Events.StartStream(state.Id, chained);
        }
        else
        {
            session.Events.Append(state.Id, state.Position, chained);
        }

        session.Store(state);
        await session.SaveChangesAsync(cancellation);
        Interlocked.Exchange(ref appended, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
        return state;
    }

    private TimetableEvent Chain(TimetableState state, TimetableEvent recorded)
    {
        var now = clock.GetUtcNow();
        var link =
            recorded with { At = now > state.UpdatedAt ? now : state.UpdatedAt.AddTicks(1), PreviousHash = state.LastHash };
        return link with
        {
            Hash =
            EventHash.Of(state.Id, TimetableEvent.Kinds[recorded.GetType()], documents.Serializer.ToJson(link))
        };
    }
}

/// <param name="State">After the append.</param>
/// <param name="Earlier">If the request was a repeat, the number of the solve or revision that it made the first time.</param>
internal sealed record Appended(TimetableState State, int? Earlier);
