using ExamPlatform.Contracts;
using Google.Protobuf;

namespace ExamPlatform.Evaluation;

/// <summary>Scores a job's timetable, and also the one that left Scheduling, so that the solver's claim can be checked.</summary>
internal sealed class EvaluationStage : IStage<RoomsAllocated>
{
    public static TimetableEvaluated Run(Problem problem, RoomsAllocated rooms)
    {
        using var span = rooms.Job.StartSpan("evaluate");
        var scheduled = Evaluator.Score(problem, Packing.Unpack(rooms.Scheduled));
        var allocated = Evaluator.Score(problem, Packing.Unpack(rooms.Allocated));
        span?.SetTag("exams.raw", allocated.Raw).SetTag("exams.feasible", allocated.Feasible);
        return new TimetableEvaluated(
            rooms.Job, rooms.Solver, rooms.Allocated, scheduled.Raw, allocated.Raw, allocated.Broken.Values.Sum())
        {
            Score = allocated.ToMessage().ToByteArray(),
        };
    }

    public JobProgressed Begin(RoomsAllocated message) => new(message.Job, V1.SolveStage.Evaluation);

    public object Run(Problem problem, RoomsAllocated message, JobRun run) => Run(problem, message);
}
