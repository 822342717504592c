using System.Globalization;

namespace ExamPlatform.Contracts;

/// <summary>Builds the API's resource names.</summary>
public static class Names
{
    /// <summary>The alias of a timetable's newest revision.</summary>
    public const string Latest = "latest";

    /// <summary>The alias of the revision that was last published.</summary>
    public const string Published = "published";

    /// <summary>The name of the timetable with this id.</summary>
    public static string Timetable(string id) => $"timetables/{id}";

    /// <summary>The name of a revision by number, RFC 3339 time or alias.</summary>
    public static string Revision(string timetable, string revision = Latest) => $"timetables/{timetable}/revisions/{revision}";

    /// <summary>The name of a revision by number.</summary>
    public static string Revision(string timetable, int number) =>
        Revision(timetable, number.ToString(CultureInfo.InvariantCulture));

    /// <summary>The name of the revision that was the latest at a time.</summary>
    public static string Revision(string timetable, DateTimeOffset time) =>
        Revision(timetable, time.UtcDateTime.ToString("O", CultureInfo.InvariantCulture));

    /// <summary>The name of a solve.</summary>
    public static string Solve(string timetable, int number) =>
        string.Create(CultureInfo.InvariantCulture, $"timetables/{timetable}/solves/{number}");

    /// <summary>The last part of any name: a timetable's id, or the number of a revision or solve.</summary>
    public static string Id(string name) => name[(name.LastIndexOf('/') + 1)..];
}
