namespace ExamPlatform.Formats;

/// <param name="Choose">What the term leaves open, given whether it bars times or allows them.</param>
/// <param name="Scale">Terms with the same scale are alternatives, as in "Mon Tue". A term with none must always hold.</param>
internal sealed record SlotTerm(Func<bool, SlotChoice> Choose, SlotScale? Scale = null);

internal enum SlotScale
{
    Position,
    Date,
    Weekday,
    Time,
    Day,
    Week,
}

/// <summary>The terms that pick slots: a point on some scale, a range, a bound such as "before 30 Jan", or a word.</summary>
internal sealed partial class SlotTerms(Slot[] slots, Dates dates)
{
    private const int Noon = 12 * 60;
    private const int Evening = 17 * 60;
    private const int Saturday = 5;

    private static readonly string[] Words =
        ["morning", "afternoon", "evening", "weekend", "weekdays", .. DateTimeFormatInfo.InvariantInfo.DayNames];

    private readonly CodeBook codes = CodeBook.Of("slot", slots.Select(slot => slot.Code));

    public bool IsSingleTerm(string text) =>
        codes.Find(text) is not null || (text.Contains(',') && Read(text) is not null);

    public SlotTerm? Read(string text)
    {
        if (text.Length > Limits.CodeLength)
        {
            return null;
        }

        if (Point(text) is var (scale, value))
        {
            return Between(scale, value, value);
        }

        if (text.Split(' ', 2) is [var word, var rest] && Point(rest) is var (measured, bound))
        {
            switch (word.ToLowerInvariant())
            {
                case "before": return Between(measured, int.MinValue, bound - 1) with { Scale = null };
                case "until": return Between(measured, int.MinValue, bound) with { Scale = null };
                case "after": return Between(measured, bound + 1, int.MaxValue) with { Scale = null };
                case "from": return Between(measured, bound, int.MaxValue) with { Scale = null };
            }
        }

        return Word(text) ?? Dash().Matches(text)
            .Select(dash => Range(text[..dash.Index], text[(dash.Index + dash.Length)..]))
            .FirstOrDefault(range => range is not null);
    }

    public string Explain(string text)
    {
        string[] words = text.Length <= Limits.CodeLength ? text.Split(' ') : [];
        var parts = words.Length == 0 ? [] : words.Concat(Dash().Split(text)).Prepend(text);
        var unknown = Array.Find(words, word => Read(word) is null) ?? "";
        var advice = slots[0].Start is null
            ? "a day such as 'day 2', or a range such as '4..9'. These slots have no dates."
            : $"a date, a weekday, a time, or a range such as 'Mon..Wed am'.{Labels.Suggest(unknown, Words)}";
        return parts.Select(part => dates.Find(part).Error).OfType<string>().FirstOrDefault()
            ?? $"{Labels.Quote(text)} names no slot. Use a slot's code, {advice}";
    }

    private SlotTerm? Word(string text) => text.ToLowerInvariant().Split(':', 2, StringSplitOptions.TrimEntries) switch
    {
        ["all" or "any" or "*"] => Where(_ => true),
        ["calendar", var name] when slots.Any(slot => InCalendar(slot, name)) =>
            Where(slot => InCalendar(slots[slot], name)),
        _ when slots[0].Start is null => null,
        ["am" or "morning" or "mornings"] => Between(SlotScale.Time, 0, Noon - 1),
        ["pm"] => Between(SlotScale.Time, Noon, Limits.Minutes),
        ["afternoon" or "afternoons"] => Between(SlotScale.Time, Noon, Evening - 1),
        ["evening" or "evenings"] => Between(SlotScale.Time, Evening, Limits.Minutes),
        ["weekday" or "weekdays"] => Between(SlotScale.Weekday, 0, Saturday - 1),
        ["weekend" or "weekends"] => Between(SlotScale.Weekday, Saturday, Saturday + 1),
        _ => null,
    };

    private static bool InCalendar(Slot slot, string name) =>
        CalendarNames.Show(slot.Calendar).Equals(name, StringComparison.OrdinalIgnoreCase);

    private SlotTerm? Range(string first, string last)
    {
        // The two ends may share words, as in "day 1..5" and "23..24 Jan".
        var (head, tail) = (first.Split(' ')[0], last.Split(' ', 2).ElementAtOrDefault(1));
        (string First, string Last)[] spellings = [(first, last), ($"{first} {tail}", last), (first, $"{head} {last}")];
        foreach (var (from, to) in spellings.Select(ends => (Point(ends.First.Trim()), Point(ends.Last))))
        {
            if (from is var (scale, least) && to is var (other, most) && scale == other)
            {
                return scale switch
                {
                    SlotScale.Time => new SlotTerm(barring => During(least, most, barring), scale),
                    SlotScale.Weekday when least > most => OverWeekend(least, most),
                    _ => least <= most ? Between(scale, least, most) : null,
                };
            }
        }

        return null;
    }

    private SlotChoice During(int from, int to, bool barring)
    {
        var hours = slots.Select((_, slot) =>
            (Slot: slot, From: from - Measure(SlotScale.Time, slot), To: to - Measure(SlotScale.Time, slot))).ToArray();
        return barring
            ? new(slots, Array.ConvertAll(hours, left => left.To > 0 ? Math.Max(0, left.From) : SlotChoice.AnyLength))
            : new(slots, Array.ConvertAll(hours, left => left.From <= 0 ? Math.Max(0, left.To) : 0))
            {
                Later = Array.FindAll(hours, left => left.From > 0),
            };
    }

    private SlotTerm Where(Func<int, bool> holds, SlotScale? scale = null) =>
        new(barring => new(slots, [.. slots.Select((_, slot) => holds(slot) == barring ? 0 : SlotChoice.AnyLength)]), scale);

    private SlotTerm OverWeekend(int first, int last) =>
        Where(slot => Measure(SlotScale.Weekday, slot) is var day && (day >= first || day <= last), SlotScale.Weekday);

    private SlotTerm Between(SlotScale scale, int least, int most) =>
        Where(slot => Measure(scale, slot) is var value && value >= least && value <= most, scale);

    private (SlotScale Scale, int Value)? Point(string text)
    {
        if (codes.Find(text) is { } position)
        {
            return (SlotScale.Position, position);
        }

        if (Counted().Match(text) is { Success: true } counted)
        {
            var number = int.Parse(counted.Groups["n"].Value, CultureInfo.InvariantCulture);
            return (counted.Groups["day"].Success ? SlotScale.Day : SlotScale.Week, number);
        }

        return text switch
        {
            _ when slots[0].Start is null => null,
            _ when (DateText.Weekday(text.TrimEnd('s', 'S')) ?? DateText.Weekday(text)) is { } weekday =>
                (SlotScale.Weekday, FromMonday(weekday)),
            // A bare number is a slot's code or a mistake, and never a time.
            _ when !Clean.IsDigits(text) && Times.Find(text) is { } time => (SlotScale.Time, (time.Hour * 60) + time.Minute),
            _ => dates.Find(text).Date is { } date ? (SlotScale.Date, date.DayNumber) : null,
        };
    }

    private int Measure(SlotScale scale, int position) => (scale, slots[position]) switch
    {
        (SlotScale.Day, var slot) => slot.Day,
        (SlotScale.Week, var slot) =>
            ((slot.Day - slots[0].Day + FromMonday(slots[0].Start?.DayOfWeek ?? DayOfWeek.Monday)) / 7) + 1,
        (SlotScale.Date, { Start: { } start }) => DateOnly.FromDateTime(start).DayNumber,
        (SlotScale.Weekday, { Start: { } start }) => FromMonday(start.DayOfWeek),
        (SlotScale.Time, { Start: { } start }) => (int)start.TimeOfDay.TotalMinutes,
        _ => position,
    };

    private static int FromMonday(DayOfWeek day) => ((int)day + 6) % 7;

    [GeneratedRegex(@" ?(?:\.\.|–|-) ?| (?:to|hingga|bis|au|à|a) ", RegexOptions.IgnoreCase)]
    private static partial Regex Dash();

    [GeneratedRegex("^(?:(?<day>day)|week)s? ?(?<n>[0-9]{1,4})$", RegexOptions.IgnoreCase)]
    private static partial Regex Counted();
}
