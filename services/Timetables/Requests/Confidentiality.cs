namespace ExamPlatform.Timetables;

internal static class Confidentiality
{
    /// <summary>
    /// Who has extra time or a room apart is for the exam office, not for everyone who may look at a timetable.
    /// </summary>
    public static bool MaySeeAccommodations(this ServerCallContext context) =>
        context.Caller().Has(Role.Scheduler) || context.Caller().Has(Role.Publisher);
}
