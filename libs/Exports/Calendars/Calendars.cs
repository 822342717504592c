using System.IO.Compression;

namespace ExamPlatform.Exports;

/// <summary>A view's calendars as iCalendar files. What an earlier view had and this one lacks is sent as cancelled.</summary>
internal static class Calendars
{
    public static byte[] One(View view, View? earlier)
    {
        var diary = Diaries(view).Single();
        return new CalendarFile(view).Write(diary, earlier?.Diaries().FirstOrDefault(old => old.Owner == diary.Owner));
    }

    /// <summary>A zip with a calendar for each department, room or person, including those who no longer have anything.</summary>
    public static byte[] Each(View view, View? earlier)
    {
        var diaries = Diaries(view);
        var before = (earlier?.Diaries() ?? []).ToDictionary(diary => diary.Owner);
        var writer = new CalendarFile(view);
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var diary in diaries.UnionBy(before.Values.Select(old => old with { Entries = [] }), diary => diary.Owner))
            {
                var stem = FileNames.Stem(view.Name, diary.Label);
                var name = taken.Add(stem) ? stem : $"{stem}.{taken.Count}";
                taken.Add(name);
                using var entry = zip.CreateEntry($"{name}.ics", CompressionLevel.Fastest).Open();
                entry.Write(writer.Write(diary, before.GetValueOrDefault(diary.Owner)));
            }
        }

        return file.ToArray();
    }

    private static IEnumerable<Diary> Diaries(View view)
    {
        var diaries = view.Diaries();
        return view.Edition.HasDates
            ? diaries
            : throw view.Edition.Refusal(ExportRefusal.MissingData, "has no dates, so it cannot be a calendar.");
    }
}
