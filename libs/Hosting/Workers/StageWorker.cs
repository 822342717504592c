using System.Diagnostics.Metrics;
using ExamPlatform.Domain;
using ExamPlatform.Wire;
using MassTransit;

namespace ExamPlatform.Hosting;

/// <summary>
/// Runs a stage on the jobs of its queue. A job may run for longer than the broker lets a message stay unacknowledged, so the
/// message is acknowledged early. From then on, Timetables notices a lost job when its heartbeats stop, and issues it again.
/// </summary>
internal sealed class StageWorker<TMessage>(
    IStage<TMessage> stage,
    int capacity,
    SnapshotCache snapshots,
    Publisher publisher,
    PlatformSettings settings,
    IHostApplicationLifetime lifetime,
    ILoggerFactory logs) : IConsumer<TMessage>
    where TMessage : class
{
    private static readonly TimeSpan MaxWaitForCapacity = TimeSpan.FromSeconds(3);

    private readonly Dictionary<Job, (JobRun Run, Task Work)> running = [];
    private readonly ILogger log = logs.CreateLogger(stage.GetType());
    private readonly Histogram<double> durations = Telemetry.Meter.CreateHistogram<double>("exams.stage.duration", "s");
    private readonly TimeSpan acknowledgeAfter =
        settings.Broker is null ? Timeout.InfiniteTimeSpan : settings.GetSeconds("EXAMS_HOLD_SECONDS", 60);

    public async Task Consume(ConsumeContext<TMessage> context)
    {
        var work = TryStart(context.Message, out var anyJobEnds);
        if (work is null)
        {
            await WaitAtMostAsync(anyJobEnds, MaxWaitForCapacity, context.CancellationToken);
            work = TryStart(context.Message, out _);
        }

        if (work is null)
        {
            // Jobs that were already acknowledged fill this worker, so the message is requeued for an idle replica.
            await publisher.PublishAsync(context.Message, context.CancellationToken);
            return;
        }

        await WaitAtMostAsync(work, acknowledgeAfter, context.CancellationToken);
    }

    private Task Stop(StopJob request)
    {
        lock (running)
        {
            foreach (var (job, (run, _)) in running.ToArray())
            {
                if (request == new StopJob(job.Timetable, job.Solve, job.Replica))
                {
                    run.RequestStop();
                }
            }
        }

        return Task.CompletedTask;
    }

    private static async Task WaitAtMostAsync(Task task, TimeSpan timeout, CancellationToken cancellation)
    {
        try
        {
            await task.WaitAsync(timeout, cancellation);
        }
        catch (TimeoutException) when (!task.IsFaulted)
        {
            // Only the wait ends here; the job keeps running.
        }
    }

    /// <summary>Returns the job's task, or null at full capacity. A job that is delivered twice is still run once.</summary>
    private Task? TryStart(TMessage message, out Task anyJobEnds)
    {
        var first = stage.Begin(message);
        lock (running)
        {
            if (!running.ContainsKey(first.Job) && running.Count < capacity)
            {
                var run = new JobRun(first);
                running[first.Job] = (run, Task.Run(() => WorkAsync(message, run)));
            }

            anyJobEnds = Task.WhenAny(running.Values.Select(held => held.Work));
            return running.GetValueOrDefault(first.Job).Work;
        }
    }

    private async Task WorkAsync(TMessage message, JobRun run)
    {
        var shutdown = lifetime.ApplicationStopping;
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        var heartbeat = run.SendHeartbeatsAsync(publisher, ended.Token);
        try
        {
            await using var stopOnShutdown = shutdown.Register(run.RequestStop);
            var result = await RunAsync(message, run, shutdown);

            // A search cut short by a shutdown is not what was asked for; another replica will do it in full.
            shutdown.ThrowIfCancellationRequested();
            await publisher.PublishAsync(result, shutdown);
        }
        finally
        {
            await ended.CancelAsync();
            await heartbeat.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            lock (running)
            {
                running.Remove(run.Latest.Job);
                run.Dispose();
            }
        }
    }

    private async Task<object> RunAsync(TMessage message, JobRun run, CancellationToken shutdown)
    {
        var (job, started) = (run.Latest.Job, Stopwatch.GetTimestamp());
        log.LogInformation("Took {Timetable} solve {Solve} replica {Replica}", job.Timetable, job.Solve, job.Replica);
        try
        {
            var problem = await FetchAsync(job.ProblemHash, shutdown);
            var result = await Task.Factory.StartNew(
                () => stage.Run(problem, message, run), shutdown, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            var seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
            durations.Record(seconds, new KeyValuePair<string, object?>("message", typeof(TMessage).Name));
            log.LogInformation("Finished {Timetable} solve {Solve} replica {Replica}", job.Timetable, job.Solve, job.Replica);
            return result;
        }
        catch (Exception failure) when (!shutdown.IsCancellationRequested)
        {
            log.LogError(failure, "Failed on {Timetable} solve {Solve} replica {Replica}", job.Timetable, job.Solve, job.Replica);
            return new JobFailed(job, run.Latest.Stage, failure.GetBaseException().Message);
        }
    }

    private async Task<Problem> FetchAsync(string hash, CancellationToken shutdown)
    {
        for (var failures = 0; ; failures++)
        {
            try
            {
                return await snapshots.GetAsync(hash, shutdown);
            }
            catch (Exception failure) when (Outage.IsTransient(failure))
            {
                log.Log(
                    failures % 30 == 0 ? LogLevel.Warning : LogLevel.Debug, "Waiting for Ingestion: {Cause}", failure.Message);
                await Task.Delay(Outage.RetryDelay(failures), shutdown);
            }
        }
    }

    internal sealed class StopJobConsumer(StageWorker<TMessage> worker) : IConsumer<StopJob>
    {
        public Task Consume(ConsumeContext<StopJob> context) => worker.Stop(context.Message);
    }
}
