using System.Text.RegularExpressions;

namespace ExamPlatform.Timetables;

/// <summary>Reads the names that <see cref="Names"/> builds.</summary>
internal static partial class ResourceNames
{
    private const string BadId =
        "A timetable is named like timetables/autumn: its id is 1 to 63 letters (A to Z), digits, dots, hyphens and "
        + "underscores, and starts with a letter or digit.";

    public static string Timetable(string field, string name) => name.Split('/') is ["timetables", var id]
        ? Id(field, id)
        : throw Refusal.Invalid(field, BadId);

    public static RevisionName Revision(string field, string name) =>
        name.Split('/') is ["timetables", var id, "revisions", var which]
            ? new RevisionName(Id(field, id), RevisionChoice.Parse(field, which))
            : throw Refusal.Invalid(field, "A revision is named like timetables/autumn/revisions/latest.");

    public static (string Timetable, int Number) Solve(string name) =>
        name.Split('/') is ["timetables", var id, "solves", var digits]
        && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? (Id("name", id), number)
            : throw Refusal.Invalid("name", "A solve is named like timetables/autumn/solves/1.");

    private static string Id(string field, string id) => IdPattern().IsMatch(id) ? id : throw Refusal.Invalid(field, BadId);

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9._-]{0,62}\z")]
    private static partial Regex IdPattern();
}

internal sealed record RevisionName(string Timetable, RevisionChoice Revision);
