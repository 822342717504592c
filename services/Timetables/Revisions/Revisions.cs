using ExamPlatform.Domain;

namespace ExamPlatform.Timetables;

/// <summary>Finds revisions, and opens them.</summary>
internal sealed class Revisions(TimetableStore documents, EventStore store, SnapshotCache snapshots)
{
    private Tuple<string, CodedTimetable>? lastOpened;

    public async Task<FoundRevision> FindAsync(RevisionName name, CancellationToken cancellation) =>
        await FindAsync(await store.GetAsync(name.Timetable, cancellation), name.Revision, cancellation);

    public async Task<FoundRevision> FindAsync(TimetableState state, RevisionChoice choice, CancellationToken cancellation)
    {
        var index = choice.Time is { } time
            ? await LatestAtAsync(state.Id, time.UtcTicks, cancellation)
            : await store.FindAsync<RevisionIndex>(Names.Revision(state.Id, choice.NumberIn(state)), cancellation);
        return (await ReadAsync(state, [index ?? throw Refusals.NoRevision(state, choice)], cancellation))[0];
    }

    /// <summary>The first revisions that pass a filter.</summary>
    public async Task<FoundRevision[]> ListAsync(
        TimetableState state, RevisionFilter filter, int count, CancellationToken cancellation)
    {
        await using var session = documents.QuerySession();
        var (timetable, exam, author, from, until) = (state.Id, filter.Exam, filter.Author, filter.FromTicks, filter.UntilTicks);
        var query = session.Query<RevisionIndex>()
            .Where(index => index.Timetable == timetable && index.Ticks >= from && index.Ticks < until);
        query = exam.Length > 0 ? query.Where(index => index.Exams.Contains(exam)) : query;
        query = author.Length > 0 ? query.Where(index => index.Author == author) : query;
        query = filter.NewestFirst ? query.OrderByDescending(index => index.Ticks) : query.OrderBy(index => index.Ticks);
        return await ReadAsync(state, await query.Take(count).ToListAsync(cancellation), cancellation);
    }

    public async Task<IReadOnlyList<RevisionIndex>> SinceAsync(TimetableState state, int number, CancellationToken cancellation)
    {
        await using var session = documents.QuerySession();
        var names = Enumerable.Range(number + 1, state.LatestNumber() - number).Select(later => Names.Revision(state.Id, later));
        return await session.LoadManyAsync<RevisionIndex>(cancellation, names);
    }

    public async Task<ChangesRecorded> ChangesAsync(FoundRevision revision, CancellationToken cancellation) =>
        (await store.ReadAsync<ChangesRecorded>(revision.Timetable.Id, [revision.Index.Position - 1], cancellation))[0];

    public async Task<CodedTimetable> TimetableAsync(FoundRevision revision, CancellationToken cancellation)
    {
        if (lastOpened is var (hash, known) && hash == revision.Event.Hash)
        {
            return known;
        }

        var index = revision.Index;
        var steps = await store.ReadAsync<ChangesRecorded>(index.Timetable, index.Checkpoint, index.Position, cancellation);
        var coded = steps is [{ Layout.Codes: not null }, ..]
            ? Patches.Replay(CodedTimetable.None, steps.Select(step => step.Layout))
            : throw Refusals.Damaged();
        lastOpened = Tuple.Create(revision.Event.Hash, coded);
        return coded;
    }

    public async Task<OpenRevision> OpenAsync(FoundRevision revision, CancellationToken cancellation)
    {
        var problem = snapshots.GetAsync(revision.Event.ProblemHash, cancellation);
        return new OpenRevision(revision.Event, await TimetableAsync(revision, cancellation), await problem);
    }

    public async Task<OpenRevision> OpenAsync(RevisionName name, CancellationToken cancellation) =>
        await OpenAsync(await FindAsync(name, cancellation), cancellation);

    public async Task<OpenRevision> OpenLatestAsync(TimetableState state, CancellationToken cancellation) =>
        await OpenAsync(await FindAsync(state, RevisionChoice.Latest, cancellation), cancellation);

    /// <summary>Null for the number zero, which stands for the time before the first revision.</summary>
    public async Task<OpenRevision?> OpenAsync(TimetableState state, int number, CancellationToken cancellation) =>
        number == 0 ? null : await OpenAsync(await FindAsync(state, RevisionChoice.Of(number), cancellation), cancellation);

    private async Task<RevisionIndex?> LatestAtAsync(string timetable, long ticks, CancellationToken cancellation)
    {
        await using var session = documents.QuerySession();
        return await session.Query<RevisionIndex>()
            .Where(index => index.Timetable == timetable && index.Ticks <= ticks)
            .OrderByDescending(index => index.Ticks)
            .FirstOrDefaultAsync(cancellation);
    }

    private async Task<FoundRevision[]> ReadAsync(
        TimetableState state, IReadOnlyList<RevisionIndex> indexes, CancellationToken cancellation)
    {
        var events = await store.ReadAsync<RevisionRecorded>(state.Id, [.. indexes.Select(i => i.Position)], cancellation);
        return [.. indexes.Zip(events, (index, recorded) => new FoundRevision(state, index, recorded))];
    }
}

/// <summary>A revision's record, without its timetable or data.</summary>
internal sealed record FoundRevision(TimetableState Timetable, RevisionIndex Index, RevisionRecorded Event);

/// <summary>Times rise strictly along a stream, so they order revisions as their numbers do.</summary>
internal sealed record RevisionFilter(
    long FromTicks, long UntilTicks = long.MaxValue, string Exam = "", string Author = "", bool NewestFirst = false);

/// <summary>A revision with its timetable and its data.</summary>
internal sealed record OpenRevision(RevisionRecorded Event, CodedTimetable Coded, Problem Problem)
{
    public Timetable Plan => Coded.Plan;

    public Timetable CarriedInto(Problem target, string hash) =>
        hash == Event.ProblemHash ? Plan : CarryOver.Into(target, Problem, Plan);
}
