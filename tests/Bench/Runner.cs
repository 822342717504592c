using System.Collections.Concurrent;
using System.Diagnostics;
using ExamPlatform.Domain;
using ExamPlatform.Formats;
using ExamPlatform.Scoring;

namespace ExamPlatform.Bench;

internal sealed record Peer(string Command, double? Seconds, bool Roomless);

/// <summary>One run: the peer's, or with none ours.</summary>
internal sealed record Trial(Instance Instance, double Seconds, int Seed, Peer? Peer);

/// <summary>The score is null if the run left no solution that could be read.</summary>
internal sealed record Outcome(Trial Trial, Score? Score, double WallSeconds)
{
    public bool Feasible => Score?.Feasible == true;
}

/// <summary>Runs each trial as its own process, and believes only the solution file that it leaves.</summary>
internal sealed class Runner(string folder, string exams, int threads)
{
    public Outcome[] Run(Trial[] trials, int jobs) =>
    [
        .. Partitioner.Create(trials, EnumerablePartitionerOptions.NoBuffering)
            .AsParallel().AsOrdered().WithDegreeOfParallelism(jobs).Select(Run),
    ];

    private static Score? Recount(Trial trial, string solution)
    {
        var problem = trial.Instance.Problem;
        problem = trial.Peer?.Roomless == true ? problem with { Rooms = [], Rules = [] } : problem;
        return File.Exists(solution)
            && Solutions.Read(new InputFile(solution, File.ReadAllBytes(solution)), problem).Timetable is { } read
            ? Evaluator.Score(problem, read)
            : null;
    }

    private Outcome Run(Trial trial)
    {
        var (instance, seconds) = (trial.Instance, trial.Peer?.Seconds ?? trial.Seconds);
        var side = trial.Peer is null ? $"ours-{threads}t" : "peer";
        var run = Directory.CreateDirectory(Path.Combine(folder, instance.Name, $"{side}-{seconds}s-{trial.Seed}")).FullName;
        var solution = Path.Combine(run, trial.Peer?.Roomless == true ? "solution.sol" : instance.SolutionFile);
        var wall = Path.Combine(run, "wall-seconds");
        if (!File.Exists(wall))
        {
            var ours = $"""
                "$EXAMS" solve "$INPUT" {(instance.Periods is null ? "" : "--periods $PERIODS")} --no-history --out "$RUN" \
                    --seconds $SECONDS_ALLOWED --seed $SEED --threads {threads}
                """;
            var start = new ProcessStartInfo("sh", ["-c", $"exec >\"$RUN/log\" 2>&1\n{trial.Peer?.Command ?? ours}"])
            {
                Environment =
                {
                    ["EXAMS"] = exams, ["RUN"] = run, ["INPUT"] = instance.Path, ["PERIODS"] = $"{instance.Periods}",
                    ["SECONDS_ALLOWED"] = $"{seconds}", ["SEED"] = $"{trial.Seed}", ["SOLUTION"] = solution,
                },
            };
            var clock = Stopwatch.StartNew();
            using var process = Process.Start(start)!;
            process.WaitForExit();
            File.WriteAllText(wall, $"{clock.Elapsed.TotalSeconds:F2}");
        }

        var outcome = new Outcome(trial, Recount(trial, solution), double.Parse(File.ReadAllText(wall), provider: null));
        Console.Error.WriteLine($"{run}: {(outcome.Feasible ? outcome.Score?.Raw : "not feasible")}");
        return outcome;
    }
}
