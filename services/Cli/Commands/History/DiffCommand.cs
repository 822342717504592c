namespace ExamPlatform.Cli;

internal static class DiffCommand
{
    private static readonly Argument<string> From =
        Parsers.Positional(
            "FROM",
            $"The earlier revision: {Parsers.Revisions}. By default, the one before the latest.",
            Parsers.Revision,
            optional: true);

    private static readonly Argument<string> To =
        Parsers.Positional("TO", "The later one. The latest by default.", Parsers.Revision, optional: true);

    public static Verb Verb { get; } = new("diff", "Compare two revisions: what moved, and what each move cost.", RunAsync)
    {
        Takes = [Flags.Timetable, From, To, .. Flags.Client],
        Examples = ["exams diff autumn", "exams diff autumn 3 7", "exams diff autumn published"],
    };

    private static async Task<Exit> RunAsync(Call call, PlatformClient client)
    {
        var diff = await client.History.DiffRevisionsAsync(
            new() { Parent = Names.Timetable(call.Timetable), From = call.Get(From) ?? "", To = call.Get(To) ?? "" },
            call.Options);
        return call.Answer(diff, () =>
        {
            var from = diff.FromNumber == 0 ? "nothing" : $"revision {diff.FromNumber}";
            Terminal.Line(
                $"From {from} to revision {diff.ToNumber} of {call.Timetable}, "
                + $"the raw cost changes by {Display.Delta(diff.Delta)}.");
            ChangeText.Print(diff.Changes, diff.Delta);
        });
    }
}
