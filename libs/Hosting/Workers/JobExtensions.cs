namespace ExamPlatform.Hosting;

/// <summary>How the stages share a job's time, and how they tag their spans.</summary>
internal static class JobExtensions
{
    private const double ShortSeconds = 5;

    /// <summary>The part of the job's time that the search for slots leaves to rooms.</summary>
    public static TimeSpan? TimeForRooms(this Job job) =>
        job.Seconds is { } seconds ? TimeSpan.FromSeconds(Math.Min(0.03 * seconds, 3)) : null;

    /// <summary>However much the caller has spent, the job keeps half of its seconds, and all of a short budget.</summary>
    public static TimeSpan? TimeForSlots(this Job job) => job.Seconds is { } seconds
        ? TimeSpan.FromSeconds(Math.Max(seconds - job.SecondsSpent, Math.Max(seconds / 2, Math.Min(seconds, ShortSeconds))))
            - job.TimeForRooms()
        : null;

    public static Activity? StartSpan(this Job job, string name) => Telemetry.Source.StartActivity(name)
        ?.SetTag("exams.timetable", job.Timetable)
        .SetTag("exams.solve", job.Solve)
        .SetTag("exams.replica", job.Replica);
}
