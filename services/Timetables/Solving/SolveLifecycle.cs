namespace ExamPlatform.Timetables;

/// <summary>
/// Every decision about a timetable's solves, as one pure function. Solves run one at a time, in the order asked for, and one is
/// asked for automatically when enrolment events are waiting. An instance only gathers one decision.
/// </summary>
internal sealed class SolveLifecycle
{
    /// <summary>A few heartbeats: time enough to hear from a worker that outlived the solve's owner.</summary>
    private static readonly TimeSpan AdoptionGrace = TimeSpan.FromSeconds(5);

    private readonly SolveInput input;
    private readonly TimeSpan now;
    private readonly SolvePolicy policy;
    private readonly List<TimetableEvent> events = [];
    private readonly List<Job> jobs = [];
    private readonly List<StopJob> stops = [];
    private TimetableState state;
    private SolveProgress? heard;
    private RevisionNeeded? needs;

    private SolveLifecycle(TimetableState state, SolveProgress? heard, SolveInput input, TimeSpan now, SolvePolicy policy) =>
        (this.state, this.heard, this.input, this.now, this.policy) = (state, heard, input, now, policy);

    /// <param name="heard">The progress from the last decision about this timetable.</param>
    /// <param name="now">On any clock that is never set back.</param>
    public static SolveDecision Decide(
        TimetableState state, SolveProgress? heard, SolveInput input, TimeSpan now, SolvePolicy policy)
    {
        var next = new SolveLifecycle(state, heard, input, now, policy);
        next.TakeInput();
        if (next.needs is null && input is not HeartbeatArrived)
        {
            next.StartNext();
            next.Supervise();
        }

        // Another process's solve is not timed for silence until it is heard from or adopted, as its jobs may be out of reach.
        var progress = next.state.Running() is { } solve && (next.heard?.Solve == solve.Number || next.IsOursToRun(solve))
            ? next.ProgressOf(solve)
            : null;
        return new SolveDecision([.. next.events], [.. next.jobs], [.. next.stops], progress, next.needs);
    }

    private void TakeInput()
    {
        switch (input)
        {
            case SolveAsked(var options, var command, var trace):
                var asked =
                    new SolveRequested(state.SolveCount + 1, options, command.Reason, trace, policy.Process, Automatic: false);
                Record(asked with { Author = command.Author, Request = command.Request });
                break;
            case CancelAsked cancel when state.FindSolve(cancel.Solve) is { StopRequested: false } solve:
                Record(new StopRequested(solve.Number) { Author = cancel.Author });
                if (solve.Start is null)
                {
                    End(solve);
                }

                break;
            case DataArrived data when data.Newest.Version > state.Problem.Version:
                var fresh = data.EventIds.Where(one => one.Version > state.Problem.Version).Select(one => one.Id);
                Record(new ProblemRecorded(data.Newest, [.. fresh], data.TraceParent));
                break;
            case HeartbeatArrived(var message):
                Hear(message);
                break;
            case ResultArrived(var result) when Running(result.Job.Solve) is { } solve && result.Mismatch() is { } mismatch:
                End(solve, failure: SolveFault.ScoreMismatch(mismatch));
                break;
            case ResultArrived(var result) when Running(result.Job.Solve) is { } solve:
                Finish(solve, ReplicaOutcome.Of(result), result);
                break;
            case FailureArrived(var failed) when Running(failed.Job.Solve) is { } solve:
                Finish(solve, ReplicaOutcome.Of(failed), result: null);
                break;
            case StepFailed(var number, var cause) when Running(number) is { } solve:
                End(solve, failure: SolveFault.StageFailed((cause as RpcException)?.Status.Detail ?? cause.Message));
                break;
        }
    }

    /// <summary>Workers remember no stop, so a job that is no longer wanted is told again each time it reports.</summary>
    private void Hear(JobProgressed news)
    {
        var (job, solve) = (news.Job, Running(news.Job.Solve));
        if (solve is not null)
        {
            heard = ProgressOf(solve).AfterHearing(news, searching: job.Replica != solve.RebaseReplica(), now);
        }

        if (solve is null || solve.IsStopping() || !solve.Awaited().Contains(job.Replica))
        {
            stops.Add(new StopJob(job.Timetable, job.Solve, job.Replica));
        }
    }

    /// <summary>Takes in one job's outcome. One that comes again, or too late, changes nothing.</summary>
    private void Finish(SolveState solve, ReplicaOutcome outcome, TimetableEvaluated? result)
    {
        if (!solve.Awaited().Contains(outcome.Replica))
        {
            return;
        }

        var finished = new ReplicaFinished(solve.Number, outcome, Timetable: null);
        var after = solve.After(finished, state.Position + 1);
        var best = after.Rebasing || after.Best() == outcome ? result : null;
        if (after.Awaited().Length > 0 || NeedsRebase(after))
        {
            // A timetable is large, so it is stored here only if it is the best so far and cannot be committed at once.
            Record(finished with { Timetable = best?.Allocated, Score = best?.Score });
            if (after.Awaited().Length == 0)
            {
                Record(new RebaseStarted(solve.Number));
            }
        }
        else
        {
            Conclude(after, best, finished);
        }
    }

    /// <summary>Ends a solve with the results that it has. Nothing is recorded until its revision, if any, is assessed.</summary>
    /// <param name="result">The timetable to commit, unless that is already in the stream.</param>
    /// <param name="last">Outcomes that are counted in <paramref name="solve"/> but not yet recorded.</param>
    private void Conclude(SolveState solve, TimetableEvaluated? result, params TimetableEvent[] last)
    {
        if (solve.Best() is not { } winner || (solve.Rebasing && result is null))
        {
            Record(last);
            End(solve, failure: solve.Outcomes.LastOrDefault()?.Failure);
            return;
        }

        // The first time through, this asks for the revision. The second time, it takes it if it is still the one wanted.
        var wanted = new RevisionNeeded(solve.Number, state.LatestNumber(), winner, result);
        if (input.Assessed is var (assessed, revision) && assessed == wanted)
        {
            Record([.. last, .. revision]);
            End(solve, state.Latest);
        }
        else
        {
            needs = wanted;
        }
    }

    /// <summary>Starts the first solve in the queue or, if the queue is empty, one for the enrolment events that wait.</summary>
    private void StartNext()
    {
        if (state.Solves is [] && state.HasUntriedEvents())
        {
            var (options, trace) = (policy.Default(repair: state.Latest is not null), state.Pending[^1].TraceParent);
            var asked =
                new SolveRequested(state.SolveCount + 1, options, "Enrolments changed", trace, policy.Process, Automatic: true);
            Record(asked with { Author = "enrolment-events" });
        }

        if (state.Solves is [{ Start: null } first, ..] && IsOursToRun(first))
        {
            Record(new SolveStarted(first.Number, state.Problem.Version, state.Problem.Hash, state.LatestNumber()));
        }
    }

    /// <summary>Issues the running solve's jobs, again if they fall silent, or stops them, or stops waiting for them.</summary>
    private void Supervise()
    {
        if (state.Running() is not { } solve || !IsOursToRun(solve))
        {
            return;
        }

        var progress = ProgressOf(solve);
        var adopted = solve.Request.Owner != policy.Process;
        var grace = adopted && policy.HasBroker ? AdoptionGrace : TimeSpan.Zero;
        var working = Array.FindAll(solve.Awaited(), progress.HasHeard);

        // Once there is a result, a lost replica is not tried again: one that kept dying would keep the solve from ending.
        var hasResult = !solve.Rebasing && solve.Best() is not null;
        var silentTooLong = now - progress.LastHeard >= (solve.IsStopping() && working.Length == 0 ? grace : policy.Lease);
        if ((solve.IsStopping() || hasResult) && silentTooLong)
        {
            GiveUpWaiting(solve);
        }
        else if (solve.IsStopping())
        {
            stops.AddRange(working.Select(replica => new StopJob(state.Id, solve.Number, replica)));
        }
        else if (adopted && working.Length > 0 && IsSuperseded(solve))
        {
            Record(new StopRequested(solve.Number));
        }
        else
        {
            var wanted = hasResult ? solve.Awaited().Except(working) : solve.Awaited();
            foreach (var replica in wanted.Where(replica => progress.IsDue(replica, now, policy.Lease, grace)))
            {
                jobs.Add(policy.JobFor(state.Id, solve, replica));
                heard = ProgressOf(solve).AfterIssuing(replica, now);
            }
        }
    }

    /// <summary>Only on a tick, because a revision may need assessing, which must not delay a person's request.</summary>
    private void GiveUpWaiting(SolveState solve)
    {
        if (input is Tick && NeedsRebase(solve))
        {
            Record(new RebaseStarted(solve.Number));
        }
        else if (input is Tick)
        {
            Conclude(solve, result: null);
        }
    }

    private void End(SolveState solve, RevisionRecorded? revision = null, SolveFault? failure = null)
    {
        var progress = ProgressOf(solve);
        var moves = Math.Max(progress.MovesTried, solve.Outcomes.Sum(outcome => outcome.Result?.MovesTried ?? 0));
        CurvePoint[] last = revision is null ? [] : [new(progress.Seconds, revision.Score.Costs.Values.Sum())];
        Record(new SolveEnded(solve.Number, revision?.Number, failure, moves, [.. progress.Curve, .. last]));
    }

    /// <summary>Whether the search has a result, and people have committed changes that it must be fitted around.</summary>
    private bool NeedsRebase(SolveState solve) =>
        !solve.Rebasing && solve.Best() is not null && state.LatestNumber() != solve.Start!.BaseRevision;

    /// <summary>A solve is run by the process that accepted it, or by any once that one has ended.</summary>
    private bool IsOursToRun(SolveState solve) =>
        solve.Request.Owner == policy.Process || (input is Tick tick && tick.DeadProcess == solve.Request.Owner);

    /// <summary>Someone whose command was killed, and who asks again, should not wait for the first search.</summary>
    private bool IsSuperseded(SolveState solve) =>
        !policy.HasBroker && solve is { StopRequested: false, Request.Options.Repair: false } && state.Solves.Any(later =>
            later.Request is { Options: { Repair: false, Calendar: null } } asked && asked.Owner == policy.Process);

    private SolveState? Running(int number) => state.Running() is { } solve && solve.Number == number ? solve : null;

    private SolveProgress ProgressOf(SolveState solve) => heard?.Solve == solve.Number ? heard : new(solve.Number, now);

    private void Record(params TimetableEvent[] decided)
    {
        events.AddRange(decided);
        state = decided.Aggregate(state, (before, next) => before.After(next));
    }
}
