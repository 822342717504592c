using System.Diagnostics.Metrics;

namespace ExamPlatform.Timetables;

/// <summary>
/// Takes in the replicas' outcomes, and ends a solve with the best of them. A repeated outcome changes nothing.
/// </summary>
internal sealed class Finisher(Journal journal, SolveCommitter committer, ProgressBoard board, ILogger<Finisher> log)
{
    private const string ScoreMismatch = "SCORE_MISMATCH";
    private const string StageFailed = "STAGE_FAILED";

    private static readonly Counter<long> Ended = Telemetry.Meter.CreateCounter<long>("exams.solves.ended");

    public Task DeliverAsync(TimetableEvaluated evaluated, CancellationToken cancellation)
    {
        var (job, solver) = (evaluated.Job, evaluated.Solver);
        if (solver.ClaimedRaw != evaluated.ScheduledRaw)
        {
            var fault = new SolveFault(
                ScoreMismatch,
                $"The solver claimed a raw cost of {solver.ClaimedRaw}, but the evaluator counts {evaluated.ScheduledRaw}. "
                + "Nothing was committed. This is a fault in ExamPlatform: please report it.");
            return ChangeAsync(
                job.Timetable, job.Solve, (_, solve) => Task.FromResult<Entry[]>([Fail(solve, fault)]), cancellation);
        }

        var result = new ReplicaResult(
            evaluated.Raw,
            evaluated.Broken,
            solver.Version,
            solver.Threads,
            solver.MovesTried,
            solver.FirstFeasibleSeconds,
            solver.Stopped);
        return TakeAsync(job, new ReplicaOutcome(job.Replica, result, null), evaluated.Allocated, cancellation);
    }

    public Task DeliverAsync(JobFailed failed, CancellationToken cancellation)
    {
        var fault = new SolveFault(
            StageFailed, $"The {failed.Stage.ToString().ToLowerInvariant()} stage failed: {failed.Message}");
        return TakeAsync(failed.Job, new ReplicaOutcome(failed.Job.Replica, null, fault), null, cancellation);
    }

    /// <summary>Goes on with the results that there are.</summary>
    public Task GiveUpWaitingAsync(string timetable, int number, CancellationToken cancellation) => ChangeAsync(
        timetable,
        number,
        async (state, solve) => solve.Rebasing ? [] : await ConcludeAsync(state, solve, null, cancellation),
        cancellation);

    public Task AbortAsync(string timetable, int number, Exception failure, CancellationToken cancellation) =>
        ChangeAsync(timetable, number, (_, solve) => Task.FromResult<Entry[]>([Fail(solve, failure)]), cancellation);

    private Task TakeAsync(Job job, ReplicaOutcome outcome, byte[]? packed, CancellationToken cancellation) => ChangeAsync(
        job.Timetable,
        job.Solve,
        async (state, solve) =>
        {
            if (!solve.Awaited().Contains(job.Replica))
            {
                return [];
            }

            var finished = new ReplicaFinished(solve.Number, outcome, null);
            solve = solve.After(finished, state.Position + 1);
            var leader = solve.Rebasing || solve.Best() == outcome ? packed : null;
            var rest = solve.Awaited().Length > 0 ? [] : await ConcludeAsync(state, solve, leader, cancellation);
            return [rest is [.., SolveEnded] ? finished : finished with { Timetable = leader }, .. rest];
        },
        cancellation);

    /// <param name="packed">The timetable to commit, unless it is already in the stream.</param>
    private async Task<Entry[]> ConcludeAsync(
        TimetableState state, SolveState solve, byte[]? packed, CancellationToken cancellation)
    {
        if (solve.Best() is not { } best || (solve.Rebasing && packed is null))
        {
            return [solve.Outcomes.LastOrDefault()?.Failure is { } fault ? Fail(solve, fault) : End(solve, null, null, null)];
        }

        if (!solve.Rebasing && state.LatestNumber() != solve.Start!.BaseRevision)
        {
            return [new RebaseStarted(solve.Number)];
        }

        var revision = await committer.RecordAsync(state, solve, best, packed, cancellation);
        var made = (RevisionRecorded)revision[^1];
        return [.. revision, End(solve, made.Number, made.Score.Costs.Values.Sum(), null)];
    }

    private async Task ChangeAsync(
        string timetable, int number, Func<TimetableState, SolveState, Task<Entry[]>> decide, CancellationToken cancellation)
    {
        Entry[] decided = [];
        await journal.ChangeAsync(timetable, async state => decided = await DecideAsync(state), cancellation);
        if (decided is [.., SolveEnded end])
        {
            var outcome = end.Failure is not null ? "failed" : end.Revision is null ? "cancelled" : "succeeded";
            Ended.Add(1, new KeyValuePair<string, object?>("outcome", outcome));
            log.LogInformation("Solve {Solve} of {Timetable} {Outcome}", number, timetable, outcome);
        }

        async Task<Entry[]> DecideAsync(TimetableState state)
        {
            if (state.Running() is not { } solve || solve.Number != number)
            {
                return [];
            }

            try
            {
                return await decide(state, solve);
            }
            catch (Exception failure) when (!Outage.Explains(failure) && !cancellation.IsCancellationRequested)
            {
                return [Fail(solve, failure)];
            }
        }
    }

    private SolveEnded Fail(SolveState solve, Exception failure) =>
        Fail(solve, new SolveFault(StageFailed, (failure as RpcException)?.Status.Detail ?? failure.Message), failure);

    private SolveEnded Fail(SolveState solve, SolveFault fault, Exception? cause = null)
    {
        log.LogError(cause, "{Solve} failed: {Message}", solve.Id, fault.Message);
        return End(solve, null, null, fault);
    }

    private SolveEnded End(SolveState solve, int? revision, long? raw, SolveFault? fault)
    {
        var heard = board.Of(solve).Read([]);
        var moves = Math.Max(heard.MovesTried, solve.Outcomes.Sum(outcome => outcome.Result?.MovesTried ?? 0));
        CurvePoint[] last = raw is { } final ? [new(heard.Seconds, final)] : [];
        return new SolveEnded(solve.Number, revision, fault, moves, [.. heard.Curve, .. last]);
    }
}
