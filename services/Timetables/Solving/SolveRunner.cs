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

    private readonly ConcurrentDictionary<string, SolveProgress?> heard = [];
    private readonly ConcurrentDictionary<Job, bool> sending = [];
    private readonly ConcurrentDictionary<Job, bool> hearing = [];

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
            if (decision is null)
            {
                return appended;
            }

            foreach (var end in decision.Events.OfType<SolveEnded>())
            {
                Report(timetable, end, (input as StepFailed)?.Cause);
            }

            // Not awaited, so that an outage holds up neither the caller nor any other timetable.
            _ = RunUnattendedAsync(stop => IssueAsync(appended.State, decision.Jobs, stop));
            _ = RunUnattendedAsync(stop => Task.WhenAll(decision.Stops.Select(job => publisher.TryPublishAsync(job, stop))));
            if (decision.Needs is not { } needs)
            {
                return appended;
            }

            try
            {
                input = input with { Assessed = (needs, await assessor.AssessAsync(appended.State, needs, cancellation)) };
            }
            catch (Exception failure) when (!Outage.IsTransient(failure) && !cancellation.IsCancellationRequested)
            {
                input = new StepFailed(needs.Solve, failure);
            }
        }
    }

    /// <summary>
    /// All timetables' heartbeats come through one consumer, which therefore does not wait for this. While a job's last heartbeat
    /// is still being handled its further ones are dropped, so that they do not pile up in an outage.
    /// </summary>
    public async Task HearAsync(JobProgressed heartbeat)
    {
        if (hearing.TryAdd(heartbeat.Job, true))
        {
            await RunUnattendedAsync(stop => HandleAsync(heartbeat.Job.Timetable, new HeartbeatArrived(heartbeat), stop));
            hearing.TryRemove(heartbeat.Job, out _);
        }
    }

    /// <summary>Runs work that no caller waits for, and logs its failure. A later tick or heartbeat makes up for it.</summary>
    public async Task RunUnattendedAsync(Func<CancellationToken, Task> work)
    {
        try
        {
            await work(lifetime.ApplicationStopping);
        }
        catch (Exception failure) when (lifetime.ApplicationStopping.IsCancellationRequested || Outage.IsTransient(failure))
        {
            log.LogDebug(failure, "Solves wait out an outage");
        }
        catch (Exception failure)
        {
            log.LogError(failure, "A solve could not be supervised");
        }
    }

    /// <summary>The decision is null if the input repeats a request that has been handled.</summary>
    private async Task<(Appended, SolveDecision?)> DecideAsync(string timetable, SolveInput input, CancellationToken cancellation)
    {
        SolveDecision? decision = null;
        var appended = await store.AppendAsync(
            timetable,
            (input as SolveAsked)?.Command.Request,
            decide: state =>
            {
                decision =
                    SolveLifecycle.Decide(state, heard.GetValueOrDefault(timetable), input, clock.GetElapsedTime(0), policy);
                return decision.Events;
            },
            cancellation,
            stored: () => heard[timetable] = decision!.Progress);
        return (appended, appended.Earlier is null ? decision : null);
    }

    /// <summary>It tries until the jobs are sent. A job that falls due again meanwhile is not sent twice.</summary>
    private async Task IssueAsync(TimetableState state, Job[] due, CancellationToken stop)
    {
        var jobs = Array.FindAll(due, job => sending.TryAdd(job, true));
        try
        {
            for (var failures = 0; jobs.Length > 0 && !await TryIssueAsync(state, jobs, stop); failures++)
            {
                await Task.Delay(Outage.RetryDelay(failures), clock, stop);
            }
        }
        finally
        {
            Array.ForEach(jobs, job => sending.TryRemove(job, out _));
        }
    }

    private async Task<bool> TryIssueAsync(TimetableState state, Job[] jobs, CancellationToken stop)
    {
        try
        {
            await dispatcher.IssueAsync(state, jobs, stop);
        }
        catch (Exception failure) when (Outage.IsTransient(failure))
        {
            return false;
        }
        catch (Exception failure) when (!stop.IsCancellationRequested)
        {
            await HandleAsync(state.Id, new StepFailed(jobs[0].Solve, failure), stop);
        }

        return true;
    }

    private void Report(string timetable, SolveEnded end, Exception? cause)
    {
        var outcome = end switch { { Failure: not null } => "failed", { Revision: null } => "cancelled", _ => "succeeded" };
        Ended.Add(1, new KeyValuePair<string, object?>("outcome", outcome));
        log.LogInformation("Solve {Solve} of {Timetable} {Outcome}", end.Solve, timetable, outcome);
        if (end.Failure is { } fault)
        {
            log.LogError(cause, "{Solve} failed: {Message}", Names.Solve(timetable, end.Solve), fault.Message);
        }
    }
}
