using MassTransit;

namespace ExamPlatform.Timetables;

/// <summary>What Timetables hears from the other services.</summary>
internal sealed class PipelineConsumer(ProblemFollower follower, SolveRunner runner)
    : IConsumer<ProblemChanged>, IConsumer<TimetableEvaluated>, IConsumer<JobFailed>, IConsumer<JobProgressed>
{
    private static readonly TimeSpan LongestHeartbeat = TimeSpan.FromMilliseconds(250);

    public Task Consume(ConsumeContext<ProblemChanged> context) =>
        follower.CatchUpAsync(context.Message.Timetable, context.CancellationToken);

    public Task Consume(ConsumeContext<TimetableEvaluated> context) =>
        runner.HandleAsync(context.Message.Job.Timetable, new ResultArrived(context.Message), context.CancellationToken);

    public Task Consume(ConsumeContext<JobFailed> context) =>
        runner.HandleAsync(context.Message.Job.Timetable, new FailureArrived(context.Message), context.CancellationToken);

    /// <summary>All timetables' heartbeats share one queue, so one that is slow to handle is left to finish by itself.</summary>
    public async Task Consume(ConsumeContext<JobProgressed> context)
    {
        Task handling =
            runner.HandleAsync(context.Message.Job.Timetable, new HeartbeatArrived(context.Message), CancellationToken.None);
        await handling.WaitAsync(LongestHeartbeat).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
