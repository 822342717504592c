using ExamPlatform.Domain;
using ExamPlatform.Wire;
using SolveStage = ExamPlatform.V1.SolveStage;

namespace ExamPlatform.Scheduling;

/// <summary>Searches for slots with rooms in view, or repairs the timetable that the job starts from.</summary>
internal sealed class SchedulingStage : IStage<ScheduleSlots>
{
    private static readonly string Version = typeof(Search).Assembly.GetName().Version!.ToString(3);

    public static SlotsScheduled Run(Problem problem, ScheduleSlots order, Action<JobProgressed> progress, CancellationToken stop)
    {
        var job = order.Job;
        var start = order.Start is null ? null : Packing.Unpack(order.Start);
        var repairs = job.Repair && start is not null;
        using var span = job.StartSpan("schedule slots")?.SetTag("exams.seed", job.Seed);
        using var trace = new SearchTrace(repairs);
        var options = new SearchOptions
        {
            Time = job.TimeForSlots(),
            Moves = job.Moves,
            Threads = job.Threads > 0 ? job.Threads : Environment.ProcessorCount,
            Seed = job.Seed,
            Start = start,
            Calendar = job.Calendar,
            Progress = now =>
            {
                trace.Record(now);
                progress(ToMessage(job, now));
            },
        };
        var result = repairs ? Repair.Run(problem, start!, options, stop) : Search.Run(problem, options, stop);
        trace.End(result);
        var firstFeasible = result.FirstFeasible?.TotalSeconds;
        var report = new SolverReport(
            Version, result.Raw, result.MovesTried, options.Threads, firstFeasible, stop.IsCancellationRequested);
        return new SlotsScheduled(job, report with { LeftOut = result.LeftOut.Rank }, result.Timetable.Pack(), order.Start);
    }

    public JobProgressed Begin(ScheduleSlots message) => new(message.Job, SolveStage.Construction);

    public object Run(Problem problem, ScheduleSlots message, JobRun run) => Run(problem, message, run.Report, run.Stop);

    private static JobProgressed ToMessage(Job job, SearchProgress now) =>
        new(job, now.BestRaw is null ? SolveStage.Construction : SolveStage.Search)
        {
            Seconds = now.Elapsed.TotalSeconds,
            MovesTried = now.MovesTried,
            BestRaw = now.BestRaw,
            Unplaced = now.LeftOut.Exams,
            LeftOut = now.LeftOut.Rank,
        };
}
