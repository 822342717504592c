using System.Globalization;
using System.Text.RegularExpressions;

namespace ExamPlatform.Formats;

/// <summary>The usual spellings of a time of day and of a length of time.</summary>
internal static partial class Times
{
    private const string Decimal = "[0-9]{1,6}(?:[.,][0-9]{1,17})?";

    public static DateOnly? Date(this Slot slot) => slot.Start is { } start ? DateOnly.FromDateTime(start) : null;

    public static TimeOnly? Time(this Slot slot) => slot.Start is { } start ? TimeOnly.FromDateTime(start) : null;

    public static TimeOnly? Time(this Cell cell) =>
        cell.Blank ? null : Find(cell.Text) ?? cell.Wrong<TimeOnly>("a time on the local clock, such as 09:00 or 2:30 pm");

    public static TimeOnly? Find(string text)
    {
        if (PartOfDay().IsMatch(text))
        {
            return new TimeOnly(0, 0).AddMinutes(Math.Round(Number(text) * Limits.Minutes));
        }

        var match = Clock().Match(text.Equals("noon", StringComparison.OrdinalIgnoreCase) ? "12:00" : text);
        var (hour, minute) = ((int)Number(match.Groups["h"].Value), (int)Number(match.Groups["m"].Value));
        var half = match.Groups["half"];
        return !match.Success || minute > 59 || (half.Success ? hour is < 1 or > 12 : hour > 23)
            ? null
            : new TimeOnly(half.Success ? (hour % 12) + (half.Value is "p" or "P" ? 12 : 0) : hour, minute);
    }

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
            var inHours = cell.HeadingSays("hour", "hrs", "(h)");
            if (!inHours && (!double.IsInteger(bare) || (bare is > 0 and < 10 && !cell.HeadingSays("min"))))
            {
                cell.Refuse($"{cell.Quoted} could be hours or minutes. Give the unit, as in {cell.Text}h or 90 min.");
                return null;
            }

            minutes = inHours ? bare * 60 : bare;
        }
        else if ((Span().Match(cell.Text) is { Success: true } span ? span : Units().Match(cell.Text)) is { Success: true } match)
        {
            minutes = (Number(match.Groups["h"].Value) * 60) + Number(match.Groups["m"].Value);
        }

        return minutes >= least && minutes <= most
            ? (int)Math.Round(minutes.Value)
            : cell.Wrong<int>($"a length from {least} min to {most / 60} h, such as 90, 1:30 or 1.5h");
    }

    /// <summary>A plain number with a decimal point or comma. Anything else is null, and no error.</summary>
    public static double? Number(this Cell cell) => Bare().IsMatch(cell.Text) ? Number(cell.Text) : null;

    public static bool HeadingSays(this Cell cell, params string[] units) =>
        units.Any(unit => cell.Column.Contains(unit, StringComparison.OrdinalIgnoreCase));

    private static double Number(string text) =>
        text.Length == 0 ? 0 : double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture);

    [GeneratedRegex($"^{Decimal}(?:[Ee][+-][0-9]{{1,2}})?$")]
    private static partial Regex Bare();

    /// <summary>A spreadsheet's own number for a time, in a cell that lost its format.</summary>
    [GeneratedRegex("^0[.,](5|25|75|[0-9]{3,17})$")]
    private static partial Regex PartOfDay();

    [GeneratedRegex(
        @"^(?<h>[0-9]{1,2})(?: ?[:.h]? ?(?<m>[0-9]{2})(?::00(?:\.0+)?|\.0)?)? ?(?:(?<half>[ap])\.? ?m\.?|h|hrs)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Clock();

    [GeneratedRegex("^(?<h>[0-9]{1,3}):(?<m>[0-5][0-9])(?::00)?(?: ?(?:am|h|hrs?))?$", RegexOptions.IgnoreCase)]
    private static partial Regex Span();

    [GeneratedRegex(
        $@"^(?:PT)?(?=[0-9])(?:(?<h>{Decimal}) ?(?:h|hrs?|hours?|jam)\.?,? ?)?"
        + @"(?:(?<m>[0-9]{1,5}) ?(?:m|mins?|minutes?|minit)?\.?)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Units();
}
