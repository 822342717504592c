using System.Globalization;

namespace ExamPlatform.PlatformBench;

/// <summary><c>exams solve</c> on a fresh data folder with one thread, from the start of the process to its end.</summary>
internal static class SolveRows
{
    public static async IAsyncEnumerable<Figure> SampleAsync(Tool tool, string? input)
    {
        const int Seconds = 15;
        var run = await SolveAsync(tool, input, scale: 1, Seconds);
        var what = input is null ? "UKM's size" : Path.GetFileName(Path.TrimEndingDirectorySeparator(input));
        var rate = (double)run.Answer["solver"]!["movesTried"]! / Seconds;
        yield return new($"{what}: first feasible timetable", FirstFeasible(run), "within 1 s");
        yield return new($"{what}: moves tried a second, one thread", $"{rate / 1e6:F1} million", "at least 2 million");
        yield return new($"{what}: wall time beyond `--seconds {Seconds}`", Beyond(run, Seconds), "at most 5 s");
        yield return new($"{what}: peak memory, without PostgreSQL", Memory(run), "under 500 MB");
    }

    public static async IAsyncEnumerable<Figure> TenfoldAsync(Tool tool)
    {
        const int Seconds = 30;
        var run = await SolveAsync(tool, null, scale: 10, Seconds);
        yield return new("Ten times UKM's size: first feasible timetable", FirstFeasible(run), "within 15 s");
        yield return new($"Ten times UKM's size: wall time beyond `--seconds {Seconds}`", Beyond(run, Seconds));
        yield return new("Ten times UKM's size: peak memory, without PostgreSQL", Memory(run), "under 2 GB");
    }

    private static async Task<Run> SolveAsync(Tool tool, string? input, int scale, int seconds)
    {
        using var folder = new TemporaryFolder();
        if (input is null)
        {
            input = Path.Combine(folder.Path, "sample");
            await tool.RunAsync("generate", input, "--scale", $"{scale}");
        }

        var data = Path.Combine(folder.Path, "data");
        return await tool.RunAsync("solve", input, "--data", data, "--seconds", $"{seconds}", "--threads", "1");
    }

    private static string FirstFeasible(Run run) => (string?)run.Answer["solver"]!["firstFeasible"] is { } duration
        ? TimeSpan.FromSeconds(double.Parse(duration.TrimEnd('s'), CultureInfo.InvariantCulture)).Text()
        : "never";

    private static string Beyond(Run run, int seconds) => (run.Wall - TimeSpan.FromSeconds(seconds)).Text();

    private static string Memory(Run run) => $"{run.PeakBytes / 1e6:N0} MB";
}
