using ExamPlatform.Domain;

namespace ExamPlatform.Timetables;

/// <summary>Makes a solve's jobs from what its stream says, so that a job issued again is the same job.</summary>
internal sealed class Dispatcher(
    Journal journal, Revisions revisions, SnapshotCache snapshots, Publisher publisher, SolvePolicy policy)
{
    public async Task IssueAsync(TimetableState state, SolveState solve, int[] replicas, CancellationToken cancellation)
    {
        using var span = Traces.Resume("issue jobs", solve.Request.TraceParent, state.Id)?.SetTag("exams.solve", solve.Number);
        var start = (await StartAsync(state, solve, cancellation))?.Pack();
        var options = solve.Rebasing ? policy.Default(repair: true) : solve.Request.Options;
        foreach (var replica in replicas)
        {
            var job = new Job(state.Id, solve.Number, replica, solve.Start!.ProblemHash)
            {
                Seconds = options.Seconds,
                Moves = options.Moves,
                Threads = solve.Request.Options.Threads,
                Seed = unchecked(options.Seed + (ulong)replica),
                Calendar = solve.Request.Options.Calendar,
                Repair = options.Repair,
            };
            await publisher.PublishAsync(new ScheduleSlots(job, start), cancellation);
        }
    }

    private async Task<Timetable?> StartAsync(TimetableState state, SolveState solve, CancellationToken cancellation)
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

        // The solve's result, but with whatever people changed meanwhile held where they put it.
        var best = await journal.ReadAsync<ReplicaFinished>(state.Id, [solve.BestPosition], cancellation);
        var placements = Packing.Unpack(best[0].Timetable!).Placements;
        var changed = (await revisions.SinceAsync(state, start.BaseRevision, cancellation)).SelectMany(index => index.Exams);
        foreach (var exam in changed.Select(ProblemIndex.Of(problem).FindExam).OfType<int>())
        {
            placements[exam] = carried.Placements[exam] is { } theirs ? theirs with { Pinned = true } : placements[exam];
        }

        return carried with { Placements = placements };
    }
}
