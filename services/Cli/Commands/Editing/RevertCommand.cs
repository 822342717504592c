namespace ExamPlatform.Cli;

internal static class RevertCommand
{
    private static readonly Argument<string> Target =
        Parsers.Positional("REVISION", $"What to go back to: {Parsers.Revisions}.", Parsers.Revision);

    public static Verb Verb { get; } = new("revert", "Make a new revision with an earlier one's placements.", RunAsync)
    {
        Takes = [Flags.Timetable, Target, Flags.Reason, Edits.Expect, .. Flags.Client],
        Examples = ["exams revert autumn 3", "exams revert autumn published --reason \"The senate said no\""],
    };

    private static async Task<Exit> RunAsync(Call call, PlatformClient client) =>
        Edits.Report(call, await client.Editing.RevertTimetableAsync(new()
        {
            Name = Names.Revision(call.Timetable, call.Get(Target)),
            Reason = call.Get(Flags.Reason) ?? "",
            Etag = await Edits.EtagAsync(call, client),
        }));
}
