namespace ExamPlatform.Formats;

/// <summary>A workbook's typed values as someone would type them into a CSV file.</summary>
internal static class CellText
{
    /// <summary>Spreadsheets keep a time of day as a moment on their first date, which is in 1899, 1900 or 1904.</summary>
    private const int LastEpochYear = 1904;

    public static string Of(bool yes) => yes ? "yes" : "no";

    public static string Of(double number) => number.ToString("G15", CultureInfo.InvariantCulture);

    public static string Percent(double fraction) => (fraction * 100).ToString("G12", CultureInfo.InvariantCulture) + "%";

    public static string Of(DateTime date) => date.Year <= LastEpochYear
        ? Of(date.TimeOfDay)
        : date.AddSeconds(0.5).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture).Replace(" 00:00", "");

    public static string Of(TimeSpan time)
    {
        var minutes = (long)Math.Round(time.TotalMinutes);
        return FormattableString.Invariant($"{minutes / 60:00}:{minutes % 60:00}");
    }
}
