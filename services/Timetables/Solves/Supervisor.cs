using Marten;

namespace ExamPlatform.Timetables;

/// <summary>
/// Drives every unfinished solve from its stream: starts it, issues its jobs, issues them again when they fall silent, and
/// ends it when there is no more to wait for. Jobs leave only after the entry that calls for them is committed, and are owed
/// until a result is, so no crash loses one.
/// </summary>
internal sealed class Supervisor(
    TimetableStore store,
    Journal journal,
    SolveQueue queue,
    ProgressBoard board,
    Dispatcher dispatcher,
    Finisher finisher,
    LivenessLock liveness,
    Publisher publisher,
    SolvePolicy policy,
    ILogger<Supervisor> log) : BackgroundService
{
    /// <summary>A few heartbeats: time enough to hear from a worker that outlived the solve's owner.</summary>
    private static readonly TimeSpan AdoptionGrace = TimeSpan.FromSeconds(5);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (true)
        {
            var append = journal.NextAppend;
            await GuardAsync(() => LookRoundAsync(stoppingToken), stoppingToken);
            await append.OrPollAsync(stoppingToken);
        }
    }

    private async Task LookRoundAsync(CancellationToken stop)
    {
        var known = board.Known();
        await using var session = store.QuerySession();
        var busy = await session.QueryAsync<TimetableState>("where data ->> 'busy' = 'true'", stop);
        foreach (var ended in known.Except(busy.SelectMany(state => state.Solves, (_, solve) => solve.Id)))
        {
            board.Forget(ended);
        }

        await Task.WhenAll(busy.Select(state => GuardAsync(() => SuperviseAsync(state, stop), stop)));
    }

    private async Task SuperviseAsync(TimetableState state, CancellationToken stop)
    {
        var owner = state.Solves.FirstOrDefault()?.Request.Owner ?? liveness.Id;
        if (owner != liveness.Id && await liveness.IsAliveAsync(owner, stop))
        {
            return;
        }

        if (state.Running() is not { } solve)
        {
            // The append brings the next look round at once.
            await queue.StartNextAsync(state.Id, stop);
            return;
        }

        var progress = board.Of(solve);
        var adopted = owner != liveness.Id;
        var stopping = solve is { StopRequested: true, Rebasing: false };
        var awaited = solve.Awaited();
        int[] working = [.. awaited.Where(progress.HasHeard)];
        var grace = adopted && policy.HasBroker ? AdoptionGrace : TimeSpan.Zero;
        var patience = stopping && working.Length == 0 ? grace : policy.Lease;

        // Once there is a result, a lost replica is not tried again: one that kept dying would keep the solve from ending.
        var settled = !solve.Rebasing && solve.Best() is not null;
        var wanted = settled ? awaited.Except(working) : awaited;
        if ((stopping || settled) && progress.Silence >= patience)
        {
            await finisher.GiveUpWaitingAsync(state.Id, solve.Number, stop);
        }
        else if (stopping)
        {
            await Task.WhenAll(working.Select(job => publisher.TryPublishAsync(new StopJob(state.Id, solve.Number, job), stop)));
        }
        else if (adopted && working.Length > 0 && IsSuperseded(state, solve))
        {
            await queue.StopAsync(state.Id, solve.Number, "", stop);
        }
        else if (wanted.Where(job => progress.IsDue(job, policy.Lease, grace)).ToArray() is { Length: > 0 } due)
        {
            Array.ForEach(due, progress.Issued);
            await IssueAsync(state, solve, due, stop);
        }
    }

    /// <summary>Someone whose command was killed, and who has asked again, should not wait out the first search.</summary>
    private bool IsSuperseded(TimetableState state, SolveState solve) =>
        !policy.HasBroker && solve is { StopRequested: false, Request.Options.Repair: false } && state.Solves.Any(later =>
            later.Request is { Options: { Repair: false, Calendar: null } } asked && asked.Owner == liveness.Id);

    private async Task IssueAsync(TimetableState state, SolveState solve, int[] due, CancellationToken stop)
    {
        try
        {
            await dispatcher.IssueAsync(state, solve, due, stop);
        }
        catch (Exception failure) when (!Outage.Explains(failure) && !stop.IsCancellationRequested)
        {
            await finisher.AbortAsync(state.Id, solve.Number, failure, stop);
        }
        catch
        {
            // Nothing left, so the jobs are due again at the next look.
            board.Forget(solve.Id);
            throw;
        }
    }

    private async Task GuardAsync(Func<Task> work, CancellationToken stop)
    {
        try
        {
            await work();
        }
        catch (Exception failure) when (stop.IsCancellationRequested || Outage.Explains(failure))
        {
            log.LogDebug(failure, "Solves wait out an outage");
        }
        catch (Exception failure)
        {
            log.LogError(failure, "A solve could not be supervised");
        }
    }
}
