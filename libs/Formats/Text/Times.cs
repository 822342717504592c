namespace ExamPlatform.Formats;

/// <summary>The usual spellings of a time of day and of a length of time.</summary>
internal static partial class Times
{
    private const string Decimal = "[0-9]{1,6}(?:[.,][0-9]{1,17})?";

    public static DateOnly? Date(this Slot slot) => slot.Start is { } start ? DateOnly.FromDateTime(start) : null;

    public static TimeOnly? Time(this Slot slot) => slot.Start is { } start ? TimeOnly.FromDateTime(start) : null;

    public static TimeOnly? Time(this Cell cell) =>
        cell.Blank ? null : Find(cell.Text) ?? cell.Invalid<TimeOnly>("a time on the local clock, such as 09:00 or 2:30 pm");

    public static TimeOnly? Find(string text)
    {
        if (PartOfDay().IsMatch(text))
        {
            return new TimeOnly(0, 0).AddMinutes(Math.Round(Number(text) * Limits.Minutes));
        }

        var match = Clock().Match(text.Equals("noon", StringComparison.OrdinalIgnoreCase) ? "12:00" : text);
        var (hour, minute) = ((int)Number(match.Groups["h"].Value), (int)Number(match.Groups["m"].Value));
        var (am, pm) = (match.Groups["am"].Success, match.Groups["pm"].Success);
        if (!match.Success || minute > 59)
        {
            return null;
        }

        return (am || pm, hour) switch
        {
            (true, >= 1 and <= 12) => new TimeOnly((hour % 12) + (pm ? 12 : 0), minute),
            (false, <= 23) => new TimeOnly(hour, minute),
            _ => null,
        };
    }

    /// <summary>As <see cref="Find"/>, but the end of a day may also be written as 24:00.</summary>
    public static TimeOnly? FindEnd(string text) =>
        text.ToLowerInvariant() is "24:00" or "24:00:00" or "24.00" or "2400" or "24h" or "24h00" or "midnight"
            ? TimeOnly.MinValue
            : Find(text);

    /// <summary>Two times in one cell, such as "9:00 - 11:00" or "2-4 pm".</summary>
    public static (TimeOnly Start, TimeOnly End)? FindRange(string text)
    {
        if (text.Length > Limits.CodeLength || Range().Match(text) is not { Success: true } match)
        {
            return null;
        }

        // In "19:00:00-05:00" what follows the dash is an offset from UTC.
        var (from, to) = (match.Groups["from"].Value, match.Groups["to"].Value);
        if (from.Count(':') > Math.Max(1, to.Count(':')) || Find(from) is not { } start || FindEnd(to) is not { } end)
        {
            return null;
        }

        // One "pm" serves both ends, where that leaves them in order.
        if (SaysPm(to) && !SaysHalf(from) && start.Hour < 12 && start.AddHours(12) < end)
        {
            return (start.AddHours(12), end);
        }

        return SaysPm(from) && !SaysHalf(to) && end.Hour < 12 && end.AddHours(12) > start
            ? (start, end.AddHours(12))
            : (start, end);

        static bool SaysPm(string time) => Clock().Match(time).Groups["pm"].Success;

        static bool SaysHalf(string time) => SaysPm(time) || Clock().Match(time).Groups["am"].Success;
    }

    public static bool IsLength(string text) => Bare().IsMatch(text) || Span().IsMatch(text) || Units().IsMatch(text);

    /// <summary>In minutes. A bare number is minutes, unless the heading says hours.</summary>
    public static int? Length(this Cell cell, int least = 1, int most = Limits.Minutes)
    {
        if (cell.Blank)
        {
            return null;
        }

        double? minutes = null;
        if (cell.Number() is { } bare)
        {
            var inHours = cell.HeadingSaysHours();
            if (!inHours && (!double.IsInteger(bare) || (bare is > 0 and < 10 && !cell.HeadingSays("min"))))
            {
                cell.Refuse($"{cell.Quoted} could be hours or minutes. Give the unit, as in {cell.Text}h or 90 min.");
                return null;
            }

            if (inHours && Math.Round(bare % 1 * 100) is 15 or 30 or 45)
            {
                cell.Refuse($"{cell.Quoted} could be hours and minutes, or a decimal. Write it as in 2:30 or 150 min.");
                return null;
            }

            minutes = inHours ? bare * 60 : bare;
        }
        else if (new[] { Span(), Units() }.Select(form => form.Match(cell.Text)).FirstOrDefault(m => m.Success) is { } match)
        {
            minutes = (Number(match.Groups["h"].Value) * 60) + Number(match.Groups["m"].Value);
        }

        return minutes >= least && minutes <= most
            ? (int)Math.Round(minutes.Value)
            : cell.Invalid<int>($"a length from {least} min to {most / 60} h, such as 90, 1:30 or 1.5h");
    }

    /// <summary>A plain number with a decimal point or comma. Anything else is null, and no error.</summary>
    public static double? Number(this Cell cell) => Bare().IsMatch(cell.Text) ? Number(cell.Text) : null;

    public static bool HeadingSays(this Cell cell, params string[] units) =>
        units.Any(unit => cell.Column.Contains(unit, StringComparison.OrdinalIgnoreCase));

    public static bool HeadingSaysHours(this Cell cell) =>
        cell.HeadingSays("hour", "hrs", "(h)", "[h]", "stunde", "std", "heure", "hora", "jam");

    private static double Number(string text) =>
        text.Length == 0 ? 0 : double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture);

    [GeneratedRegex($"^{Decimal}(?:[Ee][+-][0-9]{{1,2}})?$")]
    private static partial Regex Bare();

    /// <summary>A spreadsheet's own number for a time, in a cell that lost its format.</summary>
    [GeneratedRegex("^0[.,](5|25|75|[0-9]{3,17})$")]
    private static partial Regex PartOfDay();

    /// <summary>"7 10:00" is slot 7 at ten o'clock, and not 07:10:00.</summary>
    [GeneratedRegex(
        @"^(?<h>[0-9]{1,2})(?: ?[:.h]? ?(?<m>[0-9]{2})(?:(?<![0-9] ..):00(?:\.0+)?|\.0)?)? ?"
        + @"(?:(?<am>a\.? ?m\.?|pagi|pg)|(?<pm>p\.? ?m\.?|petang|ptg|(?<!12.{0,4})malam|tengah ?hari|tgh)"
        + "|h|hrs|uhr|heures?|horas?)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Clock();

    [GeneratedRegex(
        "^(?:(?:from|von|de|dari) )?(?<from>.+?)(?: ?(?:[-–—~]|[.][.]) ?| (?:to|bis|à|a|hingga) )(?<to>[0-9nm].*)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Range();

    [GeneratedRegex("^(?<h>[0-9]{1,3}):(?<m>[0-5][0-9])(?::00)?(?: ?(?:am|h|hrs?))?$", RegexOptions.IgnoreCase)]
    private static partial Regex Span();

    [GeneratedRegex(
        $@"^(?:PT)?(?=[0-9])(?:(?<h>{Decimal}) ?(?:h|hrs?|hours?|jam|std|stunden?|heures?|horas?)\.?,? ?)?"
        + @"(?:(?<m>[0-9]{1,5}) ?(?:m|mins?|mn|minute[sn]?|minit|minutos?)?\.?)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Units();
}
