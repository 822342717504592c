using ExamPlatform.Hosting;

namespace ExamPlatform.Ingestion;

/// <summary>
/// Events are gathered until none has come for <paramref name="Quiet"/>, or one has waited <paramref name="Longest"/>.
/// </summary>
internal sealed record Patience(TimeSpan Quiet, TimeSpan Longest)
{
    public static Patience From(PlatformSettings settings) =>
        new(settings.Seconds("EXAMS_QUIET_SECONDS", 5), settings.Seconds("EXAMS_LONGEST_WAIT_SECONDS", 60));
}
