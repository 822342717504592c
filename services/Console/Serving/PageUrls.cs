using System.Globalization;

namespace ExamPlatform.WebConsole.Serving;

/// <summary>
/// Builds pages' URLs. Exam and staff codes go in the query, where any character can be escaped. A student's id must never go in
/// a URL.
/// </summary>
internal static class PageUrls
{
    /// <summary>A timetable's page, leaving out the parameters that are null or empty.</summary>
    public static string To(string timetable, string page = "", params (string Name, object? Value)[] query) =>
        $"/timetables/{Uri.EscapeDataString(timetable)}/{page}".TrimEnd('/') + Query(query);

    public static string Query(params (string Name, object? Value)[] query) =>
        QueryString.Create(query
            .Select(part => KeyValuePair.Create(part.Name, Convert.ToString(part.Value, CultureInfo.InvariantCulture)))
            .Where(part => !string.IsNullOrEmpty(part.Value))).ToUriComponent();
}
