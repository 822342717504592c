using System.Text.Json.Nodes;

namespace ExamPlatform.PlatformBench;

/// <param name="PeakBytes">The most that was resident in the tool's process, which holds every service.</param>
internal sealed record Run(JsonNode Answer, TimeSpan Wall, long PeakBytes);

/// <summary>The exams command, run as a user runs it.</summary>
internal sealed record Tool(string Path)
{
    public async Task<Run> RunAsync(params string[] arguments)
    {
        var start = new ProcessStartInfo(Path, [.. arguments, "--json"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The caller's own settings could send generated data to a real server or broker.
        foreach (var setting in start.Environment.Keys.Where(name => name.Split('_')[0] is "EXAMS" or "OTEL").ToList())
        {
            start.Environment.Remove(setting);
        }

        var began = Stopwatch.GetTimestamp();
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var peak = 0L;
        while (!process.WaitForExit(50))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        var wall = Stopwatch.GetElapsedTime(began);
        return process.ExitCode == 0
            ? new Run(JsonNode.Parse(await output)!, wall, peak)
            : throw new InvalidOperationException(
                $"exams {arguments[0]} exited with {process.ExitCode}:\n{await errors}\n{await output}");
    }

    /// <summary>The system forgets the peak when the process ends, so it is read while it runs.</summary>
    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException) when (process.HasExited)
        {
            return 0;
        }
    }
}
