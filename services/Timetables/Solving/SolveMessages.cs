using Google.Protobuf.WellKnownTypes;

namespace ExamPlatform.Timetables;

/// <summary>Solves in the API's terms.</summary>
internal static class SolveMessages
{
    /// <param name="heard">What has been heard of it, if it is running.</param>
    public static V1.Solve ToMessage(this SolveState solve, string timetable, SolveProgress? heard, DateTimeOffset now)
    {
        var (request, end) = (solve.Request, solve.End);
        var curve = end?.Curve ?? heard?.Curve ?? [];
        var progress = new V1.SolveProgress
        {
            Stage = end is null ? heard?.StageOf(solve) ?? V1.SolveStage.Waiting : V1.SolveStage.Done,
            Elapsed = (((end?.At ?? now) - solve.Start?.At) ?? TimeSpan.Zero).ToDuration(),
            MovesTried = end?.MovesTried ?? heard?.MovesTried ?? 0,
            Unplaced = end is null ? heard?.Best?.Unplaced ?? 0 : 0,
            ReplicasDone = solve.Outcomes.Count(
                outcome => outcome.Result is not null && outcome.Replica != solve.RebaseReplica()),
        };
        if (curve is [.., var best])
        {
            progress.BestRaw = best.Raw;
        }

        return new V1.Solve
        {
            Name = solve.Id,
            State = solve switch
            {
                { End.Failure: not null } => V1.SolveState.Failed,
                { End.Revision: not null } => V1.SolveState.Succeeded,
                { End: not null } => V1.SolveState.Cancelled,
                { Start: not null } => V1.SolveState.Running,
                _ => V1.SolveState.Queued,
            },
            Done = end is not null,
            Settings = request.Options.ToMessage(),
            Author = request.Author,
            Reason = request.Reason,
            CreateTime = request.At.ToTimestamp(),
            EndTime = end?.At.ToTimestamp(),
            CancelRequested = solve.StopRequested,
            Progress = progress,
            Curve = { curve.Select(point => new V1.CostPoint { Seconds = point.Seconds, Raw = point.Raw }) },
            Revision = end?.Revision is { } number ? Names.Revision(timetable, number) : "",
            Failure = end?.Failure is { } fault ? new V1.SolveFailure { Reason = fault.Reason, Message = fault.Message } : null,
            TraceId = Traces.IdOf(request.TraceParent),
        };
    }

    public static V1.SolveSettings ToMessage(this SolveOptions options)
    {
        var settings = new V1.SolveSettings
        {
            Seconds = options.Seconds ?? 0,
            Moves = options.Moves ?? 0,
            Threads = options.Threads,
            Seed = options.Seed,
            Replicas = options.Replicas,
            Repair = options.Repair,
        };
        if (options.Calendar is not null)
        {
            settings.Calendar = options.Calendar;
        }

        return settings;
    }
}
