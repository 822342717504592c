using System.Globalization;

namespace ExamPlatform.Exports;

/// <summary>A time on the wall clock, or only a slot's code where the problem has no dates.</summary>
/// <param name="Slot">The slot's code.</param>
/// <param name="From">Null without dates.</param>
/// <param name="Minutes">Zero when unknown.</param>
internal sealed record When(string Slot, DateTime? From, int Minutes)
{
    public DateOnly? Date => From is { } from ? DateOnly.FromDateTime(from) : null;

    public TimeOnly? Start => From is { } from ? TimeOnly.FromDateTime(from) : null;

    public TimeOnly? End => Minutes > 0 ? Start?.AddMinutes(Minutes) : null;

    /// <summary>"Monday 4 January 2027", or "Slot 3".</summary>
    public string Day => Format("dddd d MMMM yyyy");

    public string ShortDay => Format("ddd d MMM yyyy");

    /// <summary>"09:00–11:00", or as much of it as is known.</summary>
    public string Hours => (Start, End) switch
    {
        ({ } start, { } end) => $"{Time(start)}–{Time(end)}",
        ({ } start, null) => Time(start),
        _ => Minutes > 0 ? $"{Minutes} min" : "",
    };

    public static When Of(Slot slot, int minutes) => new(slot.Code, slot.Start, minutes);

    public static string Time(TimeOnly time) => time.ToString("HH:mm", CultureInfo.InvariantCulture);

    /// <summary>A slot that was only renamed is no news to anyone.</summary>
    public bool StartsWith(When other) => From == other.From && (From is not null || Slot == other.Slot);

    private string Format(string pattern) => From?.ToString(pattern, CultureInfo.InvariantCulture) ?? $"Slot {Slot}";
}
