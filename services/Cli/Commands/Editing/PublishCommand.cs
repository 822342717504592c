namespace ExamPlatform.Cli;

internal static class PublishCommand
{
    private static readonly Argument<string> Target =
        Parsers.Positional("REVISION", "A number or a time. The latest by default.", Parsers.Revision, optional: true);

    private static readonly Option<bool> AllowInfeasible =
        new("--allow-infeasible") { Description = "Publish it even if it breaks a hard rule." };

    public static Verb Verb { get; } = new(
        "publish", "Point 'published' at a revision, where it stays until someone moves it.", RunAsync)
    {
        Takes = [Flags.Timetable, Target, Flags.Reason, AllowInfeasible, Edits.Expect, .. Flags.Client],
        Examples = ["exams publish autumn", "exams publish autumn 7 --reason \"Approved by the senate\""],
    };

    private static async Task<Exit> RunAsync(Call call, PlatformClient client)
    {
        var timetable = await client.Editing.PublishRevisionAsync(new()
        {
            Name = Names.Revision(call.Timetable, call.Get(Target) ?? Names.Latest),
            Reason = call.Get(Flags.Reason) ?? "",
            AllowInfeasible = call.Get(AllowInfeasible),
            Etag = await Edits.EtagAsync(call, client),
        });
        return call.Answer(timetable, () =>
            Terminal.Line($"Published revision {timetable.PublishedRevision} of {call.Timetable}.", Style.Green));
    }
}
