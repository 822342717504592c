using System.Collections.Concurrent;
using System.Diagnostics.Metrics;

namespace ExamPlatform.Timetables;

/// <summary>
/// Gives each input to the <see cref="SolveLifecycle"/>, stores the events that it decides, and then sends its jobs. A job is
/// owed until its result is stored, so no crash loses one. Other services are called only while no lock is held.
/// </summary>
internal sealed class SolveRunner(
    EventStore store,
    JobDispatcher dispatcher,
    ResultAssessor assessor,
    Publisher publisher,
    SolvePolicy policy,
    TimeProvider clock,
    IHostApplicationLifetime lifetime,
    ILogger<SolveRunner> log)
{
    private static readonly Counter<long> Ended = Telemetry.Meter.CreateCounter<long>("exams.solves.ended");

    private readonly ConcurrentDictionary<string, SemaphoreSlim> locks = [];
    private readonly ConcurrentDictionary<string, SolveProgress?> heard = [];
    private readonly long started = clock.GetTimestamp();

    /// <summary>The timetables that had a solve running at their last input.</summary>
    public IEnumerable<string> Running => heard.Where(known => known.Value is not null).Select(known => known.Key);

    public SolveProgress? ProgressOf(string timetable, int solve) =>
        heard.GetValueOrDefault(timetable) is { } progress && progress.Solve == solve ? progress : null;

    /// <summary>Returns once everything that follows from the input is stored. Jobs may still be on their way.</summary>
    public async Task<Appended> HandleAsync(string timetable, SolveInput input, CancellationToken cancellation)
    {
        while (true)
        {
            var (appended, decision) = await DecideAsync(timetable, input, cancellation);
            foreach (var end in decision?.Events.OfType<SolveEnded>() ?? [])
            {
                Report(timetable, end);
            }

            if (decision is { Jobs.Length: > 0 } or { Stops.Length: > 0 })
            {
                // Not awaited, so that an outage of the broker holds up neither the caller nor any other timetable.
                var stop = lifetime.ApplicationStopping;
                _ = Supervisor.GuardAsync(log, () => SendAsync(appended.State, decision, stop), stop);
            }

            if (decision?.Needs is not { } needs)
            {
                return appended;
            }

            try
            {
                input = input with { Assessed = (needs, await assessor.AssessAsync(appended.State, needs, cancellation)) };
            }
            catch (Exception failure) when (!Outage.IsTransient(failure) && !cancellation.IsCancellationRequested)
            {
                input = Failed(needs.Solve, failure);
            }
        }
    }

    /// <summary>The decision is null if the input repeats a request that has been handled.</summary>
    private async Task<(Appended, SolveDecision?)> DecideAsync(string timetable, SolveInput input, CancellationToken cancellation)
    {
        // The store has a lock of its own. This one also covers the progress, which changes only if the events are stored.
        var progressLock = locks.GetOrAdd(timetable, _ => new SemaphoreSlim(1));
        await progressLock.WaitAsync(cancellation);
        try
        {
            SolveDecision? decision = null;
            var (before, now) = (heard.GetValueOrDefault(timetable), clock.GetElapsedTime(started));
            var appended = await store.AppendAsync(
                timetable,
                (input as SolveAsked)?.Command.Request,
                state => (decision = SolveLifecycle.Decide(state, before, input, now, policy)).Events,
                cancellation);
            if (appended.Earlier is not null)
            {
                return (appended, null);
            }

            heard[timetable] = decision!.Progress;
            return (appended, decision);
        }
        finally
        {
            progressLock.Release();
        }
    }

    private async Task SendAsync(TimetableState state, SolveDecision decision, CancellationToken stop)
    {
        await Task.WhenAll(decision.Stops.Select(message => publisher.TryPublishAsync(message, stop)));
        try
        {
            await dispatcher.IssueAsync(state, decision.Jobs, stop);
        }
        catch (Exception failure) when (Outage.IsTransient(failure))
        {
            // Forgetting that the jobs were issued makes them due again at the next tick.
            await locks[state.Id].WaitAsync(stop);
            heard[state.Id] = null;
            locks[state.Id].Release();
            throw;
        }
        catch (Exception failure) when (!stop.IsCancellationRequested)
        {
            await HandleAsync(state.Id, Failed(decision.Jobs[0].Solve, failure), stop);
        }
    }

    private StepFailed Failed(int solve, Exception failure)
    {
        log.LogError(failure, "A step of solve {Solve} failed", solve);
        return new StepFailed(solve, (failure as RpcException)?.Status.Detail ?? failure.Message);
    }

    private void Report(string timetable, SolveEnded end)
    {
        var outcome = end switch { { Failure: not null } => "failed", { Revision: null } => "cancelled", _ => "succeeded" };
        Ended.Add(1, new KeyValuePair<string, object?>("outcome", outcome));
        log.LogInformation("Solve {Solve} of {Timetable} {Outcome}", end.Solve, timetable, outcome);
        if (end.Failure is { } fault)
        {
            log.LogError("{Solve} failed: {Message}", Names.Solve(timetable, end.Solve), fault.Message);
        }
    }
}
