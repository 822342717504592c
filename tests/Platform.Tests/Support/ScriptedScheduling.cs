using System.Collections.Concurrent;
using ExamPlatform.Hosting;
using ExamPlatform.Scheduling;

namespace ExamPlatform.Platform.Tests;

/// <summary>The real solver, with a way for a test to hold up, spoil or lose what it finds for one timetable.</summary>
internal sealed class ScriptedScheduling : IStage<ScheduleSlots>
{
    private const long Moves = 20_000;

    private readonly ConcurrentDictionary<string, Func<SlotsScheduled, CancellationToken, object>> scripts = [];
    private readonly ConcurrentDictionary<string, bool> timed = [];

    /// <summary>A message that nobody consumes, which to the rest of the pipeline is a worker that died.</summary>
    public static object Lost { get; } = new Nothing();

    public void Script(Office office, Func<SlotsScheduled, CancellationToken, object> script) => scripts[office.Id] = script;

    /// <summary>Lets a budget of seconds stand. Otherwise it becomes one of moves, so that no result depends on speed.</summary>
    public void KeepTime(Office office) => timed[office.Id] = true;

    /// <summary>Keeps the results of the chosen jobs back until the gate is opened or they are told to stop.</summary>
    public Gate Hold(Office office, Func<Job, bool> chosen = null)
    {
        var gate = new Gate();
        Script(office, (result, stop) => chosen?.Invoke(result.Job) == false ? result : gate.Pass(result, stop));
        return gate;
    }

    public JobProgressed Begin(ScheduleSlots message) => new SchedulingStage().Begin(message);

    public object Run(Domain.Problem problem, ScheduleSlots message, JobRun run)
    {
        var job = message.Job;
        var counted = timed.ContainsKey(job.Timetable)
            ? job
            : job with { Seconds = null, Moves = job.Moves ?? Moves, Threads = 1 };
        var result = SchedulingStage.Run(
            problem, message with { Job = counted }, progress => run.Report(progress with { Job = job }), run.Stop);
        return scripts.TryGetValue(job.Timetable, out var script) ? script(result, run.Stop) : result;
    }

    internal sealed record Nothing;
}

internal sealed class Gate
{
    private readonly TaskCompletionSource reached = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource opened = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Task Reached => reached.Task.WaitAsync(Eventually.Deadline);

    public void Open() => opened.TrySetResult();

    public SlotsScheduled Pass(SlotsScheduled result, CancellationToken stop)
    {
        reached.TrySetResult();
        Task.WhenAny(opened.Task, Task.Delay(Timeout.Infinite, stop)).Wait(CancellationToken.None);
        return result with { Solver = result.Solver with { Stopped = stop.IsCancellationRequested } };
    }
}
