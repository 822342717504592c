namespace ExamPlatform.Timetables;

/// <summary>A revision as a caller names it: by number, time or alias.</summary>
internal sealed record RevisionChoice(string Text, int? Number = null, DateTimeOffset? Time = null)
{
    private static readonly string[] TimeFormats = ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd'T'HH:mmK"];

    public static RevisionChoice Latest { get; } = new(Names.Latest);

    public static RevisionChoice Of(int number) => new(number.ToString(CultureInfo.InvariantCulture), number);

    public static RevisionChoice Parse(string field, string text) =>
        text is Names.Latest or Names.Published ? new(text)
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? Of(number)
        : DateTimeOffset.TryParseExact(
            text, TimeFormats, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
            ? new(text, Time: time)
            : throw Refusal.Invalid(field, "A revision is a number, latest, published, or a time such as 2027-01-04T09:00:00Z.");

    public int NumberIn(TimetableState state) => Number ?? (Text == Names.Published ? state.Published : state.LatestNumber());
}
