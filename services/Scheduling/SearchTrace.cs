using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace ExamPlatform.Scheduling;

/// <summary>Shows a search as spans, construction and then search, with the best cost over time as their events.</summary>
internal sealed class SearchTrace(bool repairs) : IDisposable
{
    /// <summary>
    /// Each event comes this much later than the last, so that a solve of hours still has only about a hundred.
    /// </summary>
    private const double Spacing = 1.1;

    private static readonly Counter<long> Moves = Telemetry.Meter.CreateCounter<long>("exams.search.moves", "{move}");

    private Activity? span = Telemetry.Source.StartActivity(repairs ? "repair" : "construction");
    private bool constructing = !repairs;
    private TimeSpan due;
    private long counted;

    public void Record(SearchProgress now)
    {
        Moves.Add(now.MovesTried - counted);
        counted = now.MovesTried;
        if (now.BestRaw is null)
        {
            return;
        }

        if (now.Elapsed >= due)
        {
            due = now.Elapsed * Spacing;
            span?.AddEvent(new ActivityEvent("best so far", tags: new()
            {
                ["exams.raw"] = now.BestRaw,
                ["exams.unplaced"] = now.LeftOut.Exams,
                ["exams.moves_tried"] = now.MovesTried,
            }));
        }

        // Construction is over once there is a timetable to improve on.
        if (constructing)
        {
            constructing = false;
            span?.SetTag("exams.raw", now.BestRaw).Dispose();
            span = Telemetry.Source.StartActivity("search");
        }
    }

    public void End(SearchResult result) => span?.SetTag("exams.raw", result.Raw).SetTag("exams.moves_tried", result.MovesTried);

    public void Dispose() => span?.Dispose();
}
