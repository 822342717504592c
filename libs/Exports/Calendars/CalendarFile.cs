using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace ExamPlatform.Exports;

/// <summary>
/// RFC 5545. Times are turned from the timetable's zone into UTC, which every calendar program reads alike and shows in
/// its owner's zone.
/// </summary>
internal sealed class CalendarFile(View view)
{
    private const int LongestLineBytes = 75;

    private readonly Edition edition = view.Edition;
    private readonly StringBuilder text = new();
    private readonly TimeZoneInfo zone = ZoneOf(view.Edition);

    public byte[] Write(Diary diary, Diary? earlier)
    {
        text.Clear();
        Line("BEGIN:VCALENDAR");
        Line("VERSION:2.0");
        Line("PRODID:-//ExamPlatform//Exports//EN");
        Property("X-WR-CALNAME", Words.Join(": ", Labelled(edition.Timetable), diary.Label));
        Property("X-WR-TIMEZONE", edition.Problem.Settings.TimeZone);
        var current = Dated(diary).ToArray();
        foreach (var entry in current)
        {
            Event(diary, entry, "CONFIRMED");
        }

        foreach (var entry in Dated(earlier).ExceptBy(current.Select(entry => entry.Key), entry => entry.Key))
        {
            Event(diary, entry with { Summary = $"Cancelled: {entry.Summary}" }, "CANCELLED");
        }

        Line("END:VCALENDAR");
        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private static TimeZoneInfo ZoneOf(Edition edition)
    {
        var name = edition.Problem.Settings.TimeZone;
        return TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone)
            ? zone
            : throw edition.Refusal(ExportRefusal.MissingData, $"is in {name}, a time zone unknown here. Install tzdata.");
    }

    private static IEnumerable<DiaryEntry> Dated(Diary? diary) =>
        diary?.Entries.Where(entry => entry.When.From is not null) ?? [];

    private static string Stamp(DateTime utc) => utc.ToString("yyyyMMdd'T'HHmmss'Z'", CultureInfo.InvariantCulture);

    private void Event(Diary diary, DiaryEntry entry, string status)
    {
        var identity =
            SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', edition.Timetable, view.Name, diary.Owner, entry.Key)));
        var start = WallClock.ToUtc(entry.When.From!.Value, zone);
        Line("BEGIN:VEVENT");
        Line($"UID:{Convert.ToHexStringLower(identity, 0, 16)}@examplatform");
        Line($"SEQUENCE:{edition.Revision}");
        Line($"DTSTAMP:{Stamp(edition.CommittedAt.UtcDateTime)}");
        Line($"LAST-MODIFIED:{Stamp(edition.CommittedAt.UtcDateTime)}");
        Line($"DTSTART:{Stamp(start)}");
        if (entry.When.Minutes > 0)
        {
            Line($"DTEND:{Stamp(start.AddMinutes(entry.When.Minutes))}");
        }

        Property("SUMMARY", Labelled(entry.Summary));
        Property("LOCATION", entry.Location);
        Property("DESCRIPTION", Words.Join("\n", entry.Description, $"{edition.Timetable}, revision {edition.Revision}"));
        Line($"STATUS:{status}");
        Line("END:VEVENT");
    }

    private string Labelled(string title) => edition.Problem.Generated ? $"{title} (generated data)" : title;

    private void Property(string name, string value)
    {
        var escaped = string.Concat(value.ReplaceLineEndings("\n").Select(letter => letter switch
        {
            '\\' or ';' or ',' => $"\\{letter}",
            '\n' => "\\n",
            _ => char.IsControl(letter) ? " " : letter.ToString(),
        }));

        if (escaped.Length > 0)
        {
            Line($"{name}:{escaped}");
        }
    }

    /// <summary>A long line is folded between letters, never inside one.</summary>
    private void Line(string line)
    {
        var (bytes, at) = (0, 0);
        foreach (var letter in line.EnumerateRunes())
        {
            if (bytes + letter.Utf8SequenceLength > LongestLineBytes)
            {
                text.Append("\r\n ");
                bytes = 1;
            }

            text.Append(line, at, letter.Utf16SequenceLength);
            (bytes, at) = (bytes + letter.Utf8SequenceLength, at + letter.Utf16SequenceLength);
        }

        text.Append("\r\n");
    }
}
