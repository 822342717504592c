using System.Globalization;

namespace ExamPlatform.WebConsole.Serving;

/// <summary>Addresses of pages. Codes go in the query, where any character can be escaped; students go in neither part.</summary>
internal static class Links
{
    /// <summary>A timetable's page, leaving out the parameters that are null or empty.</summary>
    public static string To(string timetable, string page = "", params (string Name, object? Value)[] query) =>
        $"/timetables/{Uri.EscapeDataString(timetable)}/{page}".TrimEnd('/') + Query(query);

    public static string Query(params (string Name, object? Value)[] query) =>
        QueryString.Create(query
            .Select(part => KeyValuePair.Create(part.Name, Convert.ToString(part.Value, CultureInfo.InvariantCulture)))
            .Where(part => !string.IsNullOrEmpty(part.Value))).ToUriComponent();
}
