namespace ExamPlatform.Formats;

/// <summary>
/// Works out days and indexes from dates and times, counting gaps as the UKM cost does. Every day, weekends too, has as many
/// places as the fullest day has start times, and a day with fewer takes the places nearest to its own times.
/// </summary>
internal static class SlotGrid
{
    /// <returns>The slots in order of time.</returns>
    public static Slot[] Place(SlotEntry[] entries)
    {
        if (entries.All(entry => entry.Slot.Start is null))
        {
            return [.. entries.Select(entry => Placed(entry, 0, 0)).OrderBy(slot => (slot.Day, slot.Index))];
        }

        var ordered = entries.OrderBy(entry => (entry.Slot.Start, entry.Slot.Calendar.Length > 0)).ToArray();
        var leading = entries.Any(entry => entry.Slot.Calendar.Length == 0) ? "" : ordered[0].Slot.Calendar;
        var main = ordered.Where(entry => entry.Slot.Calendar == leading).ToLookup(entry => StartOf(entry).Date);
        var times = main.ToDictionary(day => day.Key, day => day.Select(entry => StartOf(entry).TimeOfDay).Distinct().ToArray());
        var usual = times.Values.GroupBy(day => string.Join(' ', day))
            .MaxBy(alike => (alike.First().Length, alike.Count()))!.First();
        return [.. ordered.Select(entry => entry.Slot.Calendar == leading ? InMain(entry) : BesideMain(entry))];

        int DayOf(SlotEntry entry) => (StartOf(entry).Date - StartOf(ordered[0]).Date).Days + 1;

        Slot At(SlotEntry entry, int place) => Placed(entry, DayOf(entry), ((DayOf(entry) - 1) * usual.Length) + place + 1);

        Slot InMain(SlotEntry entry) => At(entry, PlaceOf(StartOf(entry).TimeOfDay, times[StartOf(entry).Date], usual));

        Slot BesideMain(SlotEntry entry) =>
            main[StartOf(entry).Date].MinBy(other => (StartOf(other) - StartOf(entry)).Duration()) is { } nearest
                ? Placed(entry, InMain(nearest).Day, InMain(nearest).Index)
                : At(entry, Nearest(StartOf(entry).TimeOfDay, usual));
    }

    private static DateTime StartOf(SlotEntry entry) => entry.Slot.Start!.Value;

    private static Slot Placed(SlotEntry entry, int day, int index) =>
        entry.Slot with { Day = entry.Day ?? day, Index = entry.Index ?? index };

    /// <summary>The nearest place that keeps the day's slots in order and leaves room for the rest.</summary>
    private static int PlaceOf(TimeSpan time, TimeSpan[] day, TimeSpan[] usual)
    {
        var place = -1;
        foreach (var (rank, start) in day.TakeWhile(start => start <= time).Index())
        {
            place = Math.Clamp(Nearest(start, usual), place + 1, usual.Length - day.Length + rank);
        }

        return place;
    }

    private static int Nearest(TimeSpan time, TimeSpan[] usual) =>
        usual.Index().MinBy(start => (start.Item - time).Duration()).Index;
}
