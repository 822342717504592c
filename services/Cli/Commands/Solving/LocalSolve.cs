using ExamPlatform.Evaluation;
using ExamPlatform.Formats;
using ExamPlatform.Rooms;
using ExamPlatform.Scheduling;
using ExamPlatform.Scoring;
using ExamPlatform.Wire;
using Google.Protobuf.WellKnownTypes;

namespace ExamPlatform.Cli;

/// <summary>The services' own stages, called one after another with no bus and no store.</summary>
internal static class LocalSolve
{
    public static SolveReport Run(Input input, V1.SolveSettings settings, CancellationToken stop)
    {
        var read = input.Require();
        var problem = read.Problem!;
        Terminal.Note($"Read {ReportText.Size(read.ToMessage())}.");

        var job = JobOf(settings);
        using var progress = new ProgressLine();
        progress.Show(V1.SolveStage.Construction);
        var scheduled = SchedulingStage.Run(
            problem, new(job, null), now => progress.Show(now.Stage, now.MovesTried, now.BestRaw, now.Unplaced), stop);
        progress.Show(V1.SolveStage.Rooms);
        var allocated = RoomsStage.Run(problem, scheduled, stop);
        progress.Show(V1.SolveStage.Evaluation);
        var evaluated = EvaluationStage.Run(problem, allocated);
        if (evaluated.Mismatch() is { } mismatch)
        {
            throw new CommandException(mismatch, Exit.Failed);
        }

        var timetable = Packing.Unpack(evaluated.Allocated);
        var report = SolveReport.Of(read, timetable, V1.Score.Parser.ParseFrom(evaluated.Score));
        var obstacles = report.Unplaced.Count == 0
            ? []
            : Answers.ObstaclesOf(problem, timetable, SolveFlags.SecondsForObstacles(settings));
        SolveReport.Identify(obstacles.SelectMany(obstacle => obstacle.Students), read);
        return report with
        {
            Solver = RunOf(job, scheduled.Solver),
            Obstacles = obstacles,
            Solution = Solutions.Write(problem, timetable),
        };
    }

    private static Job JobOf(V1.SolveSettings settings) => new("", 0, 0, "")
    {
        Seconds = settings.Moves > 0 ? null : settings.Seconds > 0 ? settings.Seconds : SolveFlags.UsualSeconds,
        SecondsSpent = SolveFlags.SecondsSpent(),
        Moves = settings.Moves > 0 ? settings.Moves : null,
        Threads = settings.Threads,
        Seed = settings.Seed,
    };

    private static V1.SolverRun RunOf(Job job, SolverReport report) => new()
    {
        Version = report.Version,
        Settings = new()
        {
            Seconds = job.Seconds ?? 0,
            Moves = job.Moves ?? 0,
            Threads = report.Threads,
            Seed = job.Seed,
            Replicas = 1,
        },
        MovesTried = report.MovesTried,
        FirstFeasible = report.FirstFeasibleSeconds is { } seconds ? Duration.FromTimeSpan(TimeSpan.FromSeconds(seconds)) : null,
        Stopped = report.Stopped,
    };
}
