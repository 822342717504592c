using ExamPlatform.V1;

namespace ExamPlatform.Cli;

internal static class ListCommand
{
    public static Verb Verb { get; } = new("list", "List the timetables.", RunAsync)
    {
        Takes = [.. Flags.Client],
        Examples = ["exams list", "exams list --server http://localhost:5081 --json"],
    };

    private static async Task<Exit> RunAsync(Call call)
    {
        var unused = call.ServerAddress() is null
            && call.Settings() is { Database: null } own && !new DataFolder(own.DataFolder).HasStore;
        var timetables = unused ? [] : await (await call.ConnectAsync()).AllTimetablesAsync(call.Interrupted).ToListAsync();
        return call.Answer(timetables, () =>
        {
            TableText.Print(
                ["Timetable", "Exams>", "Students>", "Latest>", "Published>", "Raw cost>", "Changed", ""],
                timetables.Select(Row));
            if (timetables.Count == 0)
            {
                Terminal.Note("There are no timetables yet. 'exams demo' or 'exams solve' makes one.");
            }
        });
    }

    private static string[] Row(Timetable timetable) =>
    [
        Names.Id(timetable.Name),
        Display.Number(timetable.ExamCount),
        Display.Number(timetable.StudentCount),
        timetable.LatestRevision > 0 ? $"{timetable.LatestRevision}" : "-",
        timetable.PublishedRevision > 0 ? $"{timetable.PublishedRevision}" : "-",
        timetable.Score is { } score ? Display.Number(score.Raw) : "-",
        Display.Time(timetable.UpdateTime),
        Display.Remarks(
            (timetable.Score is { Feasible: false }, "not feasible"),
            (timetable.RunningSolve.Length > 0, "solving"),
            (timetable.Outdated, "has newer data"),
            (timetable.Generated, "generated")),
    ];
}
