namespace ExamPlatform.Cli;

/// <summary>Changes to one exam.</summary>
internal static class MoveCommands
{
    private static readonly Argument<string> Slot =
        Parsers.Positional("SLOT", "The slot's code. By default the exam keeps its slot.", optional: true);

    private static readonly Option<string[]> Room = new("--room")
    {
        HelpName = "ROOM",
        Description = "A room to fill. Repeat it to split the exam. By default, rooms are found.",
    };

    private static readonly Option<bool> AndPin = new("--pin") { Description = "Also pin it there." };

    private static readonly Option[] Common = [Flags.Reason, Edits.DryRun, Edits.Expect, .. Flags.Client];

    public static Verb Move { get; } = new("move", "Move an exam, unless that breaks a hard rule.", MoveAsync)
    {
        Takes = [Flags.Timetable, Flags.Exam, Slot, Room, AndPin, .. Common],
        Examples =
        [
            "exams move autumn TTTK1114 23 --dry-run",
            "exams move autumn TTTK1114 23 --reason \"The lecturer is away in week 1\"",
            "exams move autumn TTTK1114 --room Dewan --room LobiA --reason \"The hall is being painted\"",
        ],
    };

    public static Verb Pin { get; } = new(
        "pin", "Fix an exam, so that no solve or repair moves it.", call => RunAsync(call, pinned: true))
    {
        Takes = [Flags.Timetable, Flags.Exam, Slot, Room, .. Common],
        Examples = ["exams pin autumn TTTK1114 --reason \"The external examiner is booked\""],
    };

    public static Verb Unpin { get; } = new(
        "unpin", "Let solves and repairs move an exam again.", call => RunAsync(call, pinned: false))
    {
        Takes = [Flags.Timetable, Flags.Exam, .. Common],
        Examples = ["exams unpin autumn TTTK1114 --reason \"The visit is off\""],
    };

    private static Task<Exit> MoveAsync(Call call) => call.Get(Slot) is null && !call.Has(Room)
        ? throw new CommandException("Name a SLOT to move the exam to, or a --room.")
        : RunAsync(call, call.Get(AndPin) ? true : null);

    private static async Task<Exit> RunAsync(Call call, bool? pinned)
    {
        var move = new V1.Move { Exam = call.Get(Flags.Exam), Slot = call.Get(Slot) ?? "", Rooms = { call.Get(Room) ?? [] } };
        if (pinned is { } value)
        {
            move.Pinned = value;
        }

        var (parent, reason) = (Names.Timetable(call.Timetable), Edits.ReasonOf(call));
        var client = await call.ConnectAsync();
        return reason is null
            ? Edits.Report(call, await client.Editing.PreviewMoveAsync(new() { Parent = parent, Move = move }, call.Options))
            : Edits.Report(call, await client.Editing.MoveExamAsync(
                new() { Parent = parent, Move = move, Reason = reason, Etag = await Edits.EtagAsync(call, client) }));
    }
}
