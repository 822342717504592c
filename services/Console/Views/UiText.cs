using System.Globalization;

namespace ExamPlatform.WebConsole.Views;

/// <summary>Numbers, times and the API's names as the pages word them, whatever the server's culture.</summary>
internal static class UiText
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Number(long value) => value.ToString("#,0", Invariant);

    public static string Fraction(double value) => value.ToString("#,0.00", Invariant);

    public static string Seconds(double value) => value.ToString("#,0.# s", Invariant);

    public static string Delta(long value) => value.ToString("+#,0;−#,0;0", Invariant);

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Joins the parts that are not empty, with a dot between them.</summary>
    public static string Join(params string?[] parts) => string.Join(" · ", parts.Where(part => !string.IsNullOrEmpty(part)));

    /// <summary>Turns a name such as room-changes into a label such as Room changes.</summary>
    public static string Label(string name) =>
        name.Length == 0 ? "" : char.ToUpperInvariant(name[0]) + name[1..].Replace('-', ' ');

    /// <summary>A time on the exam office's wall clock in the given format, or null where the input has no dates.</summary>
    public static string? WallClock(string time, string format) =>
        time.Length == 0 ? null : DateTime.Parse(time, Invariant).ToString(format, Invariant);

    public static string Date(string start, string slot) => WallClock(start, "ddd d MMM yyyy") ?? $"Slot {slot}";

    /// <summary>A range of times. The end is empty for a viewer, since it would reveal who has extra time.</summary>
    public static string Hours(string start, string end)
    {
        var sameDay = WallClock(start, "d") == WallClock(end, "d");
        return $"{WallClock(start, "HH:mm")}{WallClock(end, sameDay ? "–HH:mm" : "–ddd d MMM HH:mm")}";
    }

    public static string Name(Student student) => student.Id.Length > 0 ? student.Id : "an erased student";

    public static string Name(Invigilator person) => person.DisplayName.Length > 0 ? person.DisplayName : person.Code;

    public static string Rooms(Placement placement) =>
        string.Join(", ", placement.Rooms.Where(share => !share.Apart).Select(share => share.Room));

    public static string Kind(Revision revision) => revision.Kind switch
    {
        RevisionKind.Revert => $"Revert to {revision.RevertedTo}",
        RevisionKind.Edit => "Edited file",
        var kind => kind.ToString(),
    };
}
