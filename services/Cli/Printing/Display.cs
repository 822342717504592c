using Google.Protobuf.WellKnownTypes;

namespace ExamPlatform.Cli;

/// <summary>Numbers, times and names as a person would write them.</summary>
internal static class Display
{
    private const int MostStudents = 8;

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Signed(long number) => number > 0 ? $"+{Number(number)}" : Number(number);

    public static string Count(long count, string thing) => $"{Number(count)} {thing}{(count == 1 ? "" : "s")}";

    public static string List(IReadOnlyList<string> items, string last = "and") =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.SkipLast(1))} {last} {items[^1]}";

    public static string ListUpTo(IReadOnlyList<string> items, int most) =>
        List(items.Count <= most ? items : [.. items.Take(most), $"{Number(items.Count - most)} more"]);

    public static string Remarks(params (bool Holds, string Remark)[] remarks) =>
        string.Join(", ", remarks.Where(remark => remark.Holds).Select(remark => remark.Remark));

    public static string Time(Timestamp time) =>
        time.ToDateTimeOffset().ToLocalTime().ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    /// <summary>A time on the timetable's own wall clock; empty when the input has no dates.</summary>
    public static string Start(string start) =>
        DateTime.TryParse(start, CultureInfo.InvariantCulture, out var time)
            ? time.ToString("ddd yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)
            : "";

    /// <summary>The stable name of a criterion or rule, as a label.</summary>
    public static string Label(string name) =>
        name.Length == 0 ? "" : char.ToUpperInvariant(name[0]) + name[1..].Replace('-', ' ');

    public static string Student(V1.Student student) => student.Id.Length > 0 ? student.Id : $"(erased, key {student.Key})";

    public static string Students(IEnumerable<V1.Student> students) => ListUpTo([.. students.Select(Student)], MostStudents);

    public static string Rooms(V1.Placement placement) =>
        string.Join(", ", placement.Rooms.Select(share => $"{share.Room} ({share.Seats}{(share.Apart ? " apart" : "")})"));

    public static string Place(V1.Placement? placement) => placement is null
        ? "unplaced"
        : Remarks([
            (true, $"slot {placement.Slot}"),
            .. placement.Rooms.Select(share => (!share.Apart, share.Room)),
            (placement.Pinned, "pinned"),
        ]);

    public static string Delta(V1.Delta delta) =>
        Signed(delta.Total)
        + (delta.Data == 0 ? "" : $" ({Signed(delta.Data)} from the data, {Signed(delta.Moves)} from the moves)");

    public static string Search(V1.SolverRun run) =>
        $"{Count(run.MovesTried, "move")} tried on {Count(run.Settings.Threads, "thread")} with seed {run.Settings.Seed}"
        + (run.FirstFeasible is { } first ? $"; first feasible after {first.ToTimeSpan().TotalSeconds:F2} s" : "")
        + (run.Stopped ? "; stopped early" : "")
        + (run.Rebased ? "; fitted around changes made meanwhile" : "");

    public static IEnumerable<string> Wrap(string text, int width)
    {
        while (text.Length > width && text.LastIndexOf(' ', width) is var space and > 0)
        {
            yield return text[..space];
            text = text[(space + 1)..];
        }

        yield return text;
    }
}
