using MassTransit;

namespace ExamPlatform.Timetables;

/// <summary>What Timetables hears from the other services.</summary>
internal sealed class PipelineConsumer(
    ProblemFollower follower, Finisher finisher, Journal journal, ProgressBoard board, Publisher publisher)
    : IConsumer<ProblemChanged>, IConsumer<TimetableEvaluated>, IConsumer<JobFailed>, IConsumer<JobProgressed>
{
    public Task Consume(ConsumeContext<ProblemChanged> context) =>
        follower.CatchUpAsync(context.Message.Timetable, context.CancellationToken);

    public Task Consume(ConsumeContext<TimetableEvaluated> context) =>
        finisher.DeliverAsync(context.Message, context.CancellationToken);

    public Task Consume(ConsumeContext<JobFailed> context) => finisher.DeliverAsync(context.Message, context.CancellationToken);

    /// <summary>Workers remember no stop, so a job that is no longer wanted is told again each time it reports.</summary>
    public async Task Consume(ConsumeContext<JobProgressed> context)
    {
        var job = context.Message.Job;
        var state = await journal.FindAsync<TimetableState>(job.Timetable, context.CancellationToken);
        var solve = state?.FindSolve(job.Solve);
        if (solve is not null)
        {
            board.Of(solve).Hear(context.Message, searching: job.Replica != solve.RebaseReplica());
        }

        if (solve is null or { StopRequested: true, Rebasing: false } || !solve.Awaited().Contains(job.Replica))
        {
            await publisher.TryPublishAsync(new StopJob(job.Timetable, job.Solve, job.Replica), context.CancellationToken);
        }
    }
}
