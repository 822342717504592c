namespace ExamPlatform.Formats;

/// <summary>The months and weekdays of one language, as .NET's cultures name them.</summary>
internal sealed class CalendarWords
{
    private const int ShortestAbbreviation = 3;

    private static readonly string[] CommonLanguages = ["ms", "id", "de", "fr", "es", "pt", "it", "nl"];

    private static readonly Lazy<CalendarWords[]> common =
        new(() => Load(culture => CommonLanguages.Contains(culture.Name), abbreviate: true));

    private static readonly Lazy<CalendarWords[]> all = new(() => Load(_ => true, abbreviate: false));

    // A word that could be two months, or two weekdays, is here with null.
    private readonly Dictionary<string, int?> months = [];
    private readonly Dictionary<string, int?> weekdays = [];

    /// <param name="abbreviate">Whether the first letters of a name will do, beside the culture's own abbreviation.</param>
    private CalendarWords(DateTimeFormatInfo names, bool abbreviate)
    {
        Add(months, abbreviate, names.MonthNames, names.MonthGenitiveNames);
        Add(months, abbreviate: false, names.AbbreviatedMonthNames, names.AbbreviatedMonthGenitiveNames);
        Add(weekdays, abbreviate, names.DayNames);
        Add(weekdays, abbreviate: false, names.AbbreviatedDayNames);

        // Excel writes März as Mrz, which .NET does only on Windows.
        if (Month("März") == 3)
        {
            months.TryAdd("mrz", 2);
        }
    }

    public static CalendarWords English { get; } = new(DateTimeFormatInfo.InvariantInfo, abbreviate: true);

    public static CalendarWords[] Common => common.Value;

    /// <summary>Loading every culture is slow, so ask only when English and the common languages have failed.</summary>
    public static CalendarWords[] All => all.Value;

    /// <summary>From 1.</summary>
    public int? Month(string word) => months.GetValueOrDefault(Labels.Key(word)) + 1;

    public DayOfWeek? Weekday(string word) => (DayOfWeek?)weekdays.GetValueOrDefault(Labels.Key(word));

    private static CalendarWords[] Load(Func<CultureInfo, bool> wanted, bool abbreviate) =>
    [
        .. from culture in CultureInfo.GetCultures(CultureTypes.NeutralCultures).Where(wanted)
           where culture.DateTimeFormat.Calendar is GregorianCalendar or ThaiBuddhistCalendar
           select new CalendarWords(culture.DateTimeFormat, abbreviate),
    ];

    private static void Add(Dictionary<string, int?> words, bool abbreviate, params string[][] lists)
    {
        foreach (var (position, name) in lists.SelectMany(list => list.Index()))
        {
            foreach (var key in Labels.Keys(name))
            {
                var shortest = abbreviate ? Math.Min(ShortestAbbreviation, key.Length) : key.Length;
                for (var length = shortest; length <= key.Length; length++)
                {
                    var word = key[..length];
                    words[word] = words.GetValueOrDefault(word, position) == position ? position : null;
                }
            }
        }
    }
}
