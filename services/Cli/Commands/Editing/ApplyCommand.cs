namespace ExamPlatform.Cli;

internal static class ApplyCommand
{
    private static readonly Argument<string> Edited =
        Parsers.Positional("FILE", "A master timetable as CSV or xlsx, or a solution file.");

    public static Verb Verb { get; } = new("apply", "Make a revision of an export that was edited in a spreadsheet.", RunAsync)
    {
        Takes = [Flags.Timetable, Edited, Flags.Reason, Edits.DryRun, Edits.Expect, .. Flags.Client],
        Examples =
        [
            "exams apply autumn edited.xlsx --dry-run",
            "exams apply autumn edited.xlsx --expect 4 --reason \"The deans' meeting\"",
        ],
    };

    private static async Task<Exit> RunAsync(Call call)
    {
        var (parent, reason) = (Names.Timetable(call.Timetable), Edits.ReasonOf(call));
        var file = Input.ToMessage(Files.Read(call.Get(Edited)));
        var client = await call.ConnectAsync();
        return reason is null
            ? Edits.Report(call, await client.Editing.PreviewEditAsync(new() { Parent = parent, File = file }, call.Options))
            : Edits.Report(call, await client.Editing.ApplyEditAsync(
                new() { Parent = parent, File = file, Reason = reason, Etag = await Edits.EtagAsync(call, client) }));
    }
}
