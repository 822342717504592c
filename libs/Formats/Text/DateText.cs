using System.Globalization;
using System.Text.RegularExpressions;

namespace ExamPlatform.Formats;

/// <summary>What a written date could mean.</summary>
/// <param name="Order">The order of day and month that it takes; null if the spelling leaves no choice.</param>
internal readonly record struct DateReading(DateOnly Date, DateOrder? Order);

internal static partial class DateText
{
    private static readonly DateTimeFormatInfo English = DateTimeFormatInfo.InvariantInfo;

    /// <param name="years">To try when it has none.</param>
    public static DateReading[] Readings(string text, IEnumerable<int> years)
    {
        if (text.Length > Limits.CodeLength || !Shape().IsMatch(text))
        {
            return [];
        }

        var words = Words().Matches(Filler().Replace(text, " ")).Select(word => word.Value).ToList();
        var weekday = words.Select(Weekday).FirstOrDefault(day => day is not null);
        words.RemoveAll(word => weekday is not null && Weekday(word) == weekday);
        var month = words.Select(Month).FirstOrDefault(month => month > 0);
        words.Remove(words.Find(word => Month(word) > 0) ?? "");
        if (!words.TrueForAll(word => word.Length <= 8 && Clean.IsDigits(word)))
        {
            return [];
        }

        var n = words.ConvertAll(word => int.Parse(word, CultureInfo.InvariantCulture));
        IEnumerable<DateReading?> readings = (month > 0, words.ConvertAll(word => word.Length)) switch
        {
            (true, [4, <= 2]) => [On(n[0], month, n[1])],
            (true, [<= 2, 4]) => [On(n[1], month, n[0])],

            // In "15 Jan 10 am" the 10 is no year.
            (true, [<= 2, 2]) when !years.Any() || years.Any(year => year % 100 == n[1]) => [On(n[1], month, n[0])],
            (true, [<= 2]) => years.Select(year => On(year, month, n[0])),
            (false, [4, <= 2, <= 2]) => [On(n[0], n[1], n[2])],
            (false, [<= 2, <= 2, 2 or 4]) when n[0] == n[1] => [On(n[2], n[1], n[0])],
            (false, [<= 2, <= 2, 2 or 4]) =>
                [On(n[2], n[1], n[0], DateOrder.DayFirst), On(n[2], n[0], n[1], DateOrder.MonthFirst)],
            (false, [8]) => [On(n[0] / 10_000, n[0] / 100 % 100, n[0] % 100)],

            // A spreadsheet's own number for a date, as it shows in a cell that lost its format.
            (false, [5] or [5, 1]) when n[0] is > 30_000 and < 70_000 && n.Sum() == n[0] =>
                [new DateReading(DateOnly.FromDateTime(DateTime.FromOADate(n[0])), null)],
            _ => [],
        };
        return [.. readings.OfType<DateReading>().Where(reading => weekday is null || reading.Date.DayOfWeek == weekday)];
    }

    /// <summary>Divides "2027-01-04T09:00" into its date and its time, which is empty if there is none.</summary>
    public static (string Date, string Time) Split(string text) =>
        text.Length <= Limits.CodeLength && WithTime().Match(text) is { Success: true } match
            ? (match.Groups[1].Value, match.Groups[2].Value)
            : (text, "");

    public static DayOfWeek? Weekday(string word) => Find(English.DayNames, word) is >= 0 and var day ? (DayOfWeek)day : null;

    public static string Show(DateOnly date) => date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    private static int Month(string word) => Find(English.MonthNames, word) + 1;

    private static int Find(string[] names, string word) =>
        word.Length < 3 ? -1 : Array.FindIndex(names, name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase));

    private static DateReading? On(int year, int month, int day, DateOrder? order = null)
    {
        year += year < 70 ? 2000 : year < 100 ? 1900 : 0;
        return year is >= 1900 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateReading(new DateOnly(year, month, day), order)
            : null;
    }

    [GeneratedRegex(@"^(?!.*\.\.)(?!.*[0-9]-[0-9]+ +[A-Za-z])[A-Za-z0-9 ,./()年月日-]+$")]
    private static partial Regex Shape();

    [GeneratedRegex(@"(?<=[0-9])(st|nd|rd|th)\b|\bof\b", RegexOptions.IgnoreCase)]
    private static partial Regex Filler();

    [GeneratedRegex("[0-9]+|[A-Za-z]+")]
    private static partial Regex Words();

    [GeneratedRegex(@"^(.*?[0-9]),?[ T]+([0-9]{1,2}:[0-9]{2}.*)$")]
    private static partial Regex WithTime();
}
