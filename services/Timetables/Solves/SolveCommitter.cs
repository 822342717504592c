using ExamPlatform.Domain;

namespace ExamPlatform.Timetables;

/// <summary>Writes a solve's winning timetable up as the next revision.</summary>
internal sealed class SolveCommitter(Journal journal, Revisions revisions, Assessor assessor, SnapshotCache snapshots)
{
    /// <param name="packed">The timetable, unless it is already in the stream.</param>
    public async Task<Entry[]> RecordAsync(
        TimetableState state, SolveState solve, ReplicaOutcome winner, byte[]? packed, CancellationToken cancellation)
    {
        var (start, request) = (solve.Start!, solve.Request);
        var traceId = Traces.IdOf(request.TraceParent);
        var inTrace = Traces.IdOf(Traces.CurrentParent) == traceId;
        using var span = Traces.Resume("commit revision", inTrace ? Traces.CurrentParent : request.TraceParent, state.Id);

        packed ??= (await journal.ReadAsync<ReplicaFinished>(state.Id, [solve.BestPosition], cancellation))[0].Timetable!;
        var problem = await snapshots.GetAsync(start.ProblemHash, cancellation);
        var parent = await revisions.OpenAsync(state, state.LatestNumber(), cancellation);
        var plan = Packing.Unpack(packed);
        if (solve.Rebasing)
        {
            plan = WithPinsOf(parent!.CarriedInto(problem, start.ProblemHash), plan);
        }

        var change = await assessor.AssessAsync(parent, problem, start.ProblemHash, plan, cancellation);
        span?.SetTag("exams.revision", state.LatestNumber() + 1).SetTag("exams.raw", change.After.Raw);
        var options = request.Options with
        {
            Seed = unchecked(request.Options.Seed + (ulong)winner.Replica),
            Threads = winner.Result!.Threads,
        };
        var origin = new Origin(options.Repair ? RevisionKind.Repair : RevisionKind.Solve, request.Reason, traceId)
        {
            Solver = new SolverRun(solve.Number, options, winner.Result, solve.Rebasing),
        };
        return await assessor.RecordAsync(state, change, start.ProblemVersion, new Cause(request.Author, origin), cancellation);
    }

    /// <summary>A rebase pins people's changes to hold them; only the pins that they asked for remain.</summary>
    private static Timetable WithPinsOf(Timetable theirs, Timetable plan) => plan with
    {
        Placements =
        [
            .. plan.Placements.Select((placement, exam) =>
                placement is null ? null : placement with { Pinned = theirs.Placements[exam] is { Pinned: true } }),
        ],
    };
}
