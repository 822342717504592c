using System.IO.Compression;

namespace ExamPlatform.Exports;

/// <summary>A view's calendars as iCalendar files. What an earlier view had and this one lacks is sent as cancelled.</summary>
internal static class IcsExport
{
    public static byte[] One(View view, View? earlier)
    {
        var calendar = Calendars(view).Single();
        return new IcsWriter(view).Write(calendar, earlier?.Calendars().FirstOrDefault(old => old.Owner == calendar.Owner));
    }

    /// <summary>A zip with a calendar for each department, room or person, including those who no longer have anything.</summary>
    public static byte[] Each(View view, View? earlier)
    {
        var calendars = Calendars(view);
        var before = (earlier?.Calendars() ?? []).ToDictionary(calendar => calendar.Owner);
        var writer = new IcsWriter(view);
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var calendar in calendars.UnionBy(before.Values.Select(old => old with { Events = [] }), one => one.Owner))
            {
                var stem = FileNames.Stem(view.Name, calendar.Label);
                var name = taken.Add(stem) ? stem : $"{stem}.{taken.Count}";
                taken.Add(name);
                using var entry = zip.CreateEntry($"{name}.ics", CompressionLevel.Fastest).Open();
                entry.Write(writer.Write(calendar, before.GetValueOrDefault(calendar.Owner)));
            }
        }

        return file.ToArray();
    }

    // A view that is never a calendar is refused as such, before any lack of dates.
    private static IEnumerable<IcsCalendar> Calendars(View view)
    {
        var calendars = view.Calendars();
        return view.Revision.HasDates
            ? calendars
            : throw view.Revision.Refusal(ExportRefusal.MissingData, "has no dates, so it cannot be a calendar.");
    }
}
