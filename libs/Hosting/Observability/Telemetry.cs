using System.Diagnostics.Metrics;

namespace ExamPlatform.Hosting;

/// <summary>The platform's own spans and measurements. Nothing that names a student may go into either.</summary>
internal static class Telemetry
{
    public const string Name = "ExamPlatform";

    public static ActivitySource Source { get; } = new(Name);

    public static Meter Meter { get; } = new(Name);
}
