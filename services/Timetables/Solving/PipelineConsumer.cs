using MassTransit;

namespace ExamPlatform.Timetables;

/// <summary>What Timetables hears from the other services.</summary>
internal sealed class PipelineConsumer(ProblemFollower follower, SolveRunner runner)
    : IConsumer<ProblemChanged>, IConsumer<TimetableEvaluated>, IConsumer<JobFailed>, IConsumer<JobProgressed>
{
    public Task Consume(ConsumeContext<ProblemChanged> context) =>
        follower.CatchUpAsync(context.Message.Timetable, context.CancellationToken);

    public Task Consume(ConsumeContext<TimetableEvaluated> context) =>
        runner.HandleAsync(context.Message.Job.Timetable, new ResultArrived(context.Message), context.CancellationToken);

    public Task Consume(ConsumeContext<JobFailed> context) =>
        runner.HandleAsync(context.Message.Job.Timetable, new FailureArrived(context.Message), context.CancellationToken);

    public Task Consume(ConsumeContext<JobProgressed> context)
    {
        _ = runner.HearAsync(context.Message);
        return Task.CompletedTask;
    }
}
