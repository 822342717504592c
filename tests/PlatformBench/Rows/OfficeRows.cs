using ExamPlatform.ExamDay;
using ExamPlatform.Samples;
using ExamPlatform.Scoring;
using ExamPlatform.Solver;

namespace ExamPlatform.PlatformBench;

/// <summary>What an exam office waits for, other than a solve.</summary>
internal static class OfficeRows
{
    /// <summary>The first call to a new server: uploaded, read, checked and committed.</summary>
    public static async IAsyncEnumerable<Figure> ImportAsync(Tool tool)
    {
        var tables = Served.Tables(Generator.Generate(new SampleOptions { Scale = 10 }));
        await using var served = await Served.StartAsync(tool);
        var began = Stopwatch.GetTimestamp();
        var answer = await served.Client.ImportAsync(tables);
        var time = Stopwatch.GetElapsedTime(began);
        yield return answer.Accepted
            ? new($"Importing {answer.EnrolmentCount:N0} enrolment rows", time.Text(), "under 5 s")
            : throw new InvalidOperationException($"The import was refused: {answer.Report}");
    }

    public static async IAsyncEnumerable<Figure> RankingAsync(Tool tool)
    {
        await using var served = await Served.StartAsync(tool);
        var sample = await served.SolveSampleAsync();
        var explanations = served.Client.Explanations;
        var times = await Timing.OfEachAsync(
            sample.Problem.Exams,
            exam => explanations.RankSlotsAsync(new() { Revision = Served.Latest, Exam = exam.Code }).ResponseAsync);
        yield return new(
            $"A ranked answer for one exam, 99th percentile of all {times.Length}",
            $"{times.Percentile(99)} (median {times.Percentile(50)})",
            "under 50 ms");
    }

    /// <summary>Runs in this process, because the API does not time the stages of a solve apart.</summary>
    public static IEnumerable<Figure> ExamDay()
    {
        var problem = Generator.Generate(new SampleOptions()).Problem;
        var solved = Search.Run(problem, new() { Moves = 1_000_000 }, CancellationToken.None).Timetable;
        var began = Stopwatch.GetTimestamp();
        var planned = DayPlanner.Plan(problem, solved, null);
        var time = Stopwatch.GetElapsedTime(began);
        var score = Evaluator.Score(problem, planned);
        if (!score.Feasible)
        {
            throw new InvalidOperationException($"The plan breaks {string.Join(", ", score.Broken.Keys)}.");
        }

        yield return new($"Seats and roster at UKM's size, with {problem.Staff.Length} staff", time.Text(), "under 5 s");
        yield return new(
            "Difference in duties between staff of equal load and availability",
            $"{score.Concessions.GetValueOrDefault("invigilator-duties-spread")}",
            "at most 1");
    }
}
