using System.Collections.Concurrent;
using System.Diagnostics;

namespace ExamPlatform.Platform.Tests;

/// <summary>Sees the spans of one name that this process has begun for one timetable and not yet ended.</summary>
internal sealed class RunningSpans : IDisposable
{
    private readonly ConcurrentBag<Activity> begun = [];
    private readonly ActivityListener listener;
    private readonly string timetable;

    public RunningSpans(string name, string timetable)
    {
        this.timetable = timetable;
        listener = new ActivityListener
        {
            ShouldListenTo = source => source == Hosting.Telemetry.Source,
            Sample = (ref span) => span.Name == name ? ActivitySamplingResult.AllData : ActivitySamplingResult.None,
            ActivityStarted = span =>
            {
                if (span.OperationName == name)
                {
                    begun.Add(span);
                }
            },
        };
        ActivitySource.AddActivityListener(listener);
    }

    public bool Any => begun.Any(span => !span.IsStopped && Equals(span.GetTagItem("exams.timetable"), timetable));

    public void Dispose() => listener.Dispose();
}
