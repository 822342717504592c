namespace ExamPlatform.Exports;

/// <summary>A time on the wall clock, or only a slot's code where the problem has no dates.</summary>
/// <param name="Slot">The slot's code.</param>
/// <param name="From">Null without dates.</param>
/// <param name="Minutes">Zero when unknown.</param>
/// <param name="TimeZone">Whose clock it is.</param>
internal sealed record When(string Slot, DateTime? From, int Minutes, string TimeZone)
{
    public DateOnly? Date => From is { } from ? DateOnly.FromDateTime(from) : null;

    public TimeOnly? Start => From is { } from ? TimeOnly.FromDateTime(from) : null;

    public TimeOnly? End => Until is { } until ? TimeOnly.FromDateTime(until) : null;

    public DateOnly? EndDate => Until is { } until ? DateOnly.FromDateTime(until) : null;

    /// <summary>"11:00", or "Tue 5 Jan 03:00" when it ends on a later day than it starts.</summary>
    public string? EndText => Until?.ToString(EndDate == Date ? "HH:mm" : "ddd d MMM HH:mm", CultureInfo.InvariantCulture);

    /// <summary>"Monday 4 January 2027", or "Slot 3".</summary>
    public string Day => Format("dddd d MMMM yyyy");

    public string ShortDay => Format("ddd d MMM yyyy");

    /// <summary>"09:00–11:00", or as much of it as is known.</summary>
    public string Hours => (Start, EndText) switch
    {
        ({ } start, { } end) => $"{Time(start)}–{end}",
        ({ } start, null) => Time(start),
        _ => Minutes > 0 ? $"{Minutes} min" : "",
    };

    private DateTime? Until => Minutes > 0 && From is { } from ? WallClock.After(from, Minutes, TimeZone) : null;

    public static When Of(Problem problem, Slot slot, int minutes) =>
        new(slot.Code, slot.Start, minutes, problem.Settings.TimeZone);

    public static string Time(TimeOnly time) => time.ToString("HH:mm", CultureInfo.InvariantCulture);

    /// <summary>Compares start times, or codes where there are no dates, so that renaming a slot is not a change.</summary>
    public bool StartsTogetherWith(When other) => From == other.From && (From is not null || Slot == other.Slot);

    private string Format(string pattern) => From?.ToString(pattern, CultureInfo.InvariantCulture) ?? $"Slot {Slot}";
}
