using ExamPlatform.Domain;

namespace ExamPlatform.Timetables;

/// <summary>Publishes jobs with their starting timetable. That comes from the stream, so a repeat is the same job.</summary>
internal sealed class JobDispatcher(EventStore store, Revisions revisions, SnapshotCache snapshots, Publisher publisher)
{
    public async Task IssueAsync(TimetableState state, Job[] jobs, CancellationToken cancellation)
    {
        var solve = state.Running()!;
        using var span = Traces.Resume("issue jobs", solve.Request.TraceParent, state.Id)?.SetTag("exams.solve", solve.Number);
        var start = (await StartOfAsync(state, solve, cancellation))?.Pack();
        foreach (var job in jobs)
        {
            await publisher.PublishAsync(new ScheduleSlots(job, start), cancellation);
        }
    }

    private async Task<Timetable?> StartOfAsync(TimetableState state, SolveState solve, CancellationToken cancellation)
    {
        var start = solve.Start!;
        var number = solve.Rebasing ? state.LatestNumber() : start.BaseRevision;
        if (await revisions.OpenAsync(state, number, cancellation) is not { } revision)
        {
            return null;
        }

        var problem = await snapshots.GetAsync(start.ProblemHash, cancellation);
        var carried = revision.CarriedInto(problem, start.ProblemHash);
        if (!solve.Rebasing)
        {
            return carried;
        }

        // The solve's result, but with whatever people changed meanwhile pinned where they put it.
        var best = await store.ReadAsync<ReplicaFinished>(state.Id, [solve.BestPosition], cancellation);
        var placements = Packing.Unpack(best[0].Timetable!).Placements;
        var changed = (await revisions.SinceAsync(state, start.BaseRevision, cancellation)).SelectMany(index => index.Exams);
        foreach (var exam in changed.Select(ProblemIndex.Of(problem).FindExam).OfType<int>())
        {
            if (carried.Placements[exam] is { } theirs)
            {
                placements[exam] = theirs with { Pinned = true };
            }
        }

        return carried with { Placements = placements };
    }
}
