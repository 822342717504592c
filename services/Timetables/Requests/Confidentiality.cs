namespace ExamPlatform.Timetables;

internal static class Confidentiality
{
    /// <summary>
    /// Who has extra time or a room apart is for the exam office, not for everyone who may look at a timetable.
    /// </summary>
    public static bool MaySeeAccommodations(this ServerCallContext context) =>
        context.Caller().Has(Role.Scheduler) || context.Caller().Has(Role.Publisher);

    /// <summary>A viewer may know that an accommodation is not met, but not whose it is.</summary>
    public static void Withhold(this ServerCallContext context, IEnumerable<V1.Breach> breaches)
    {
        foreach (var breach in breaches.Where(breach => breach.Rule == "accommodation" && !context.MaySeeAccommodations()))
        {
            breach.Students.Clear();
        }
    }
}
