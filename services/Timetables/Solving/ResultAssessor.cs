using ExamPlatform.Domain;

namespace ExamPlatform.Timetables;

/// <summary>Has a solve's best timetable assessed against the latest revision, and gives the events that commit it.</summary>
internal sealed class ResultAssessor(EventStore store, Revisions revisions, Assessor assessor, SnapshotCache snapshots)
{
    public async Task<TimetableEvent[]> AssessAsync(TimetableState state, RevisionNeeded needed, CancellationToken cancellation)
    {
        var (solve, winner) = (state.Running()!, needed.Winner);
        var (start, request) = (solve.Start!, solve.Request);
        var traceId = Traces.IdOf(request.TraceParent);
        var inTrace = Traces.IdOf(Traces.CurrentParent) == traceId;
        using var span = Traces.Resume("commit revision", inTrace ? Traces.CurrentParent : request.TraceParent, state.Id);

        var (packed, score) = (needed.Result?.Allocated, needed.Result?.Score);
        if (packed is null)
        {
            var stored = await store.ReadAsync<ReplicaFinished>(state.Id, [solve.BestPosition], cancellation);
            (packed, score) = (stored[0].Timetable!, stored[0].Score);
        }

        var problem = await snapshots.GetAsync(start.ProblemHash, cancellation);
        var parent = await revisions.OpenAsync(state, needed.Parent, cancellation);
        var plan = Packing.Unpack(packed);
        if (solve.Rebasing)
        {
            plan = WithPinsOf(parent!.CarriedInto(problem, start.ProblemHash), plan);
        }

        var scored = score is null ? null : V1.Score.Parser.ParseFrom(score);
        var change = await assessor.AssessAsync(parent, problem, start.ProblemHash, plan, cancellation, scored);
        span?.SetTag("exams.revision", needed.Parent + 1).SetTag("exams.raw", change.After.Raw);
        var options = request.Options with { Seed = request.Options.SeedOf(winner.Replica), Threads = winner.Result!.Threads };
        var origin = new Origin(options.Repair ? RevisionKind.Repair : RevisionKind.Solve, request.Reason, traceId)
        {
            Solver = new SolverRun(solve.Number, options, winner.Result, solve.Rebasing),
        };
        return await assessor.ToEventsAsync(state, change, start.ProblemVersion, new Cause(request.Author, origin), cancellation);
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
