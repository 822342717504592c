using System.Diagnostics;

namespace ExamPlatform.Timetables;

/// <summary>Carries a trace across the wait between a request and the work on it.</summary>
internal static class Traces
{
    public static string CurrentParent => Activity.Current?.Id ?? "";

    public static string IdOf(string traceParent) =>
        ActivityContext.TryParse(traceParent, null, out var context) ? context.TraceId.ToHexString() : "";

    public static Activity? Resume(string name, string traceParent, string timetable)
    {
        ActivityContext.TryParse(traceParent, null, isRemote: true, out var parent);
        return Telemetry.Source.StartActivity(name, ActivityKind.Internal, parent)?.SetTag("exams.timetable", timetable);
    }
}
