namespace ExamPlatform.Domain;

/// <summary>
/// Lengths of time on the clock of a time zone. A length is time that really passes, so four hours from 23:00 end at 04:00 on
/// the night when the clocks go forward.
/// </summary>
internal static class WallClock
{
    public static DateTime After(DateTime start, int minutes, string timeZone)
    {
        var zone = Find(timeZone);
        var end = TimeZoneInfo.ConvertTimeFromUtc(ToUtc(start, zone).AddMinutes(minutes), zone);
        return DateTime.SpecifyKind(end, DateTimeKind.Unspecified);
    }

    public static int MinutesBetween(DateTime start, DateTime end, string timeZone) =>
        (int)(ToUtc(end, Find(timeZone)) - ToUtc(start, Find(timeZone))).TotalMinutes;

    /// <summary>A time that the clocks skip or show twice is taken as standard time.</summary>
    public static DateTime ToUtc(DateTime time, TimeZoneInfo zone)
    {
        var local = DateTime.SpecifyKind(time, DateTimeKind.Unspecified);
        return DateTime.SpecifyKind(local - zone.GetUtcOffset(local), DateTimeKind.Utc);
    }

    /// <summary>On a machine with no time zone data the clocks are taken never to change.</summary>
    private static TimeZoneInfo Find(string timeZone) =>
        TimeZoneInfo.TryFindSystemTimeZoneById(timeZone, out var zone) ? zone : TimeZoneInfo.Utc;
}
