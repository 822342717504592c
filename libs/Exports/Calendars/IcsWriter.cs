using System.Security.Cryptography;

namespace ExamPlatform.Exports;

/// <summary>
/// RFC 5545. Times are turned from the timetable's zone into UTC, which every calendar program reads alike and shows in
/// its owner's zone.
/// </summary>
internal sealed class IcsWriter(View view)
{
    private const int LongestLineBytes = 75;

    private readonly RevisionData revision = view.Revision;
    private readonly StringBuilder text = new();
    private readonly TimeZoneInfo zone = ZoneOf(view.Revision);

    public byte[] Write(IcsCalendar calendar, IcsCalendar? earlier)
    {
        text.Clear();
        Line("BEGIN:VCALENDAR");
        Line("VERSION:2.0");
        Line("PRODID:-//ExamPlatform//Exports//EN");
        Property("X-WR-CALNAME", ExportText.Join(": ", Labelled(revision.Name), calendar.Label));
        Property("X-WR-TIMEZONE", revision.Problem.Settings.TimeZone);
        var current = Dated(calendar).ToArray();
        foreach (var entry in current)
        {
            Event(calendar, entry, "CONFIRMED");
        }

        foreach (var entry in Dated(earlier).ExceptBy(current.Select(entry => entry.Key), entry => entry.Key))
        {
            Event(calendar, entry with { Summary = $"Cancelled: {entry.Summary}" }, "CANCELLED");
        }

        Line("END:VCALENDAR");
        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private static TimeZoneInfo ZoneOf(RevisionData revision)
    {
        var name = revision.Problem.Settings.TimeZone;
        return TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone)
            ? zone
            : throw revision.Refusal(ExportRefusal.MissingData, $"is in {name}, a time zone unknown here. Install tzdata.");
    }

    private static IEnumerable<IcsEvent> Dated(IcsCalendar? calendar) =>
        calendar?.Events.Where(entry => entry.When.From is not null) ?? [];

    private static string Stamp(DateTime utc) => utc.ToString("yyyyMMdd'T'HHmmss'Z'", CultureInfo.InvariantCulture);

    private void Event(IcsCalendar calendar, IcsEvent entry, string status)
    {
        var identity =
            SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', revision.Name, view.Name, calendar.Owner, entry.Key)));
        var start = WallClock.ToUtc(entry.When.From!.Value, zone);
        Line("BEGIN:VEVENT");
        Line($"UID:{Convert.ToHexStringLower(identity, 0, 16)}@examplatform");
        Line($"SEQUENCE:{revision.Number}");
        Line($"DTSTAMP:{Stamp(revision.CommittedAt.UtcDateTime)}");
        Line($"LAST-MODIFIED:{Stamp(revision.CommittedAt.UtcDateTime)}");
        Line($"DTSTART:{Stamp(start)}");
        if (entry.When.Minutes > 0)
        {
            Line($"DTEND:{Stamp(start.AddMinutes(entry.When.Minutes))}");
        }

        Property("SUMMARY", Labelled(entry.Summary));
        Property("LOCATION", entry.Location);
        Property("DESCRIPTION", ExportText.Join("\n", entry.Description, $"{revision.Name}, revision {revision.Number}"));
        Line($"STATUS:{status}");
        Line("END:VEVENT");
    }

    private string Labelled(string title) => revision.Problem.Generated ? $"{title} (generated data)" : title;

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
