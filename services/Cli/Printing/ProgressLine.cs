using System.Diagnostics;

namespace ExamPlatform.Cli;

/// <summary>Progress on standard error: one line that a terminal redraws, or a line now and then for a log.</summary>
internal sealed class ProgressLine : IDisposable
{
    private readonly bool live = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private V1.SolveStage shownStage;
    private TimeSpan shownAt;

    public void Show(V1.SolveStage stage, long movesTried = 0, long? bestRaw = null, int unplaced = 0)
    {
        lock (gate)
        {
            var now = clock.Elapsed;

            // In a log the lines come further apart as time passes, so that a long solve prints few.
            var interval = TimeSpan.FromSeconds(live ? 0.1 : Math.Max(2, now.TotalSeconds / 10));
            if (stage == shownStage && now - shownAt < interval)
            {
                return;
            }

            (shownStage, shownAt) = (stage, now);
            var line = $"{now.TotalSeconds,6:F1} s  {stage.ToString().ToLowerInvariant(),-12}"
                + (bestRaw is { } raw && stage == V1.SolveStage.Search ? $"  best cost {Display.Number(raw)}" : "")
                + (unplaced > 0 ? $"  {Display.Number(unplaced)} unplaced" : "")
                + (movesTried > 0 && stage == V1.SolveStage.Search ? $"  {Display.Count(movesTried, "move")} tried" : "");
            Console.Error.Write(live ? $"\r\e[K{line}" : line.TrimEnd() + Environment.NewLine);
        }
    }

    public void Note(string text)
    {
        lock (gate)
        {
            Clear();
            Terminal.Note(text);
        }
    }

    public void Dispose() => Clear();

    private void Clear() => Console.Error.Write(live ? "\r\e[K" : "");
}
