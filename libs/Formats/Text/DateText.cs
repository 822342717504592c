namespace ExamPlatform.Formats;

/// <summary>What a written date could mean.</summary>
/// <param name="Order">The order of day and month that it takes; null if the spelling leaves no choice.</param>
internal readonly record struct DateReading(DateOnly Date, DateOrder? Order);

internal static partial class DateText
{
    /// <param name="years">To try when it has none.</param>
    public static DateReading[] Readings(string text, IEnumerable<int> years)
    {
        if (text.Length > Limits.CodeLength || !Shape().IsMatch(text))
        {
            return [];
        }

        var parts =
            Parts().Matches(Filler().Replace(text, " ")).Select(part => part.Value).ToLookup(part => Clean.IsDigits(part));
        var (numbers, words) = (parts[true].ToList(), parts[false].ToArray());
        if (numbers.Count == 0 || numbers.Exists(number => number.Length > 8) || words.Length > 2)
        {
            return [];
        }

        foreach (var languages in Languages(words.Length > 0, hasYear: numbers.Exists(number => number.Length == 4)))
        {
            var readings = (
                from language in languages
                from meaning in Meanings(words, language)
                from reading in Readings(numbers, meaning.Month, years)
                select (Reading: reading, Agrees: meaning.Weekday is null || reading.Date.DayOfWeek == meaning.Weekday))
                    .ToArray();
            if (readings.Length > 0)
            {
                return [.. readings.Where(read => read.Agrees).Select(read => read.Reading).Distinct()];
            }
        }

        return [];
    }

    /// <summary>Divides "2027-01-04T09:00" into its date and its time, which is empty if there is none.</summary>
    public static (string Date, string Time) Split(string text) =>
        text.Length <= Limits.CodeLength && WithTime().Match(text) is { Success: true } match
            ? (match.Groups[1].Value, match.Groups[2].Value)
            : (text, "");

    /// <summary>A weekday that stands alone, in English or a common language. "Mar" is March there, and never Tuesday.</summary>
    public static DayOfWeek? Weekday(string word)
    {
        if (!OneWord().IsMatch(word) || CalendarWords.English.Month(word) is not null)
        {
            return null;
        }

        if (CalendarWords.English.Weekday(word) is { } english)
        {
            return english;
        }

        var days = CalendarWords.Common.Select(language => language.Weekday(word)).OfType<DayOfWeek>().Distinct().ToArray();
        return days is [var only] ? only : null;
    }

    public static string Show(DateOnly date) => date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>Almost any short word is a month in some language, so all are tried only on what is plainly a date.</summary>
    private static IEnumerable<CalendarWords[]> Languages(bool hasWords, bool hasYear)
    {
        yield return [CalendarWords.English];
        if (hasWords)
        {
            yield return CalendarWords.Common;
        }

        if (hasWords && hasYear)
        {
            yield return CalendarWords.All;
        }
    }

    /// <summary>Each way to take the words as a month, a weekday or both. Month 0 is none.</summary>
    private static IEnumerable<(int Month, DayOfWeek? Weekday)> Meanings(string[] words, CalendarWords language)
    {
        if (words.Length == 0)
        {
            yield return (0, null);
        }

        foreach (var (position, word) in words.Index())
        {
            var other = words.Length == 2 ? language.Weekday(words[1 - position]) : null;
            if (language.Month(word) is { } month && (words.Length == 1 || other is not null))
            {
                yield return (month, other);
            }

            if (words.Length == 1 && language.Weekday(word) is { } weekday)
            {
                yield return (0, weekday);
            }
        }
    }

    private static IEnumerable<DateReading> Readings(List<string> numbers, int month, IEnumerable<int> years)
    {
        var n = numbers.ConvertAll(number => int.Parse(number, CultureInfo.InvariantCulture));
        IEnumerable<DateReading?> readings = (month > 0, numbers.ConvertAll(number => number.Length)) switch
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
        return readings.OfType<DateReading>();
    }

    private static DateReading? On(int year, int month, int day, DateOrder? order = null)
    {
        year += year switch { < 70 => 2000, < 100 => 1900, _ => 0 };
        return year is >= 1900 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateReading(new DateOnly(year, month, day), order)
            : null;
    }

    [GeneratedRegex(@"^(?!.*\.\.)(?!.*[0-9]-[0-9]+ +\p{L})[\p{L}\p{M}0-9 ,./()-]+$")]
    private static partial Regex Shape();

    /// <summary>The endings of ordinal numbers, the small words between a date's parts, and East Asian units.</summary>
    [GeneratedRegex(
        @"(?<=[0-9])(st|nd|rd|th|er|hb|º)\b|\b(of|de|del|le|el|den|der|г)\b|(?<=[0-9])[年月日년월일]", RegexOptions.IgnoreCase)]
    private static partial Regex Filler();

    /// <summary>A number or a word. Portuguese weekdays, such as segunda-feira, are one word.</summary>
    [GeneratedRegex(@"[0-9]+|[\p{L}\p{M}]+(-feira)?")]
    private static partial Regex Parts();

    [GeneratedRegex(@"^[\p{L}\p{M}]{2,20}(-feira|\.)?$")]
    private static partial Regex OneWord();

    [GeneratedRegex(@"^((?:(?![0-9]:).)*?[0-9日]),?[ T]+([0-9]{1,2}:[0-9]{2}.*)$")]
    private static partial Regex WithTime();
}
