using ExamPlatform.V1;

namespace ExamPlatform.Cli;

/// <summary>What the commands that change a timetable have in common.</summary>
internal static class Edits
{
    public static Option<bool> DryRun { get; } =
        new("--dry-run") { Description = "Say what it would do and cost, and change nothing." };

    public static Option<int?> Expect { get; } =
        Parsers.Number("--expect", "N", "Refuse unless revision N is still the latest.", 1, int.MaxValue);

    /// <summary>Null for a dry run, which needs none.</summary>
    public static string? ReasonOf(Call call) => call.Get(DryRun)
        ? null
        : call.Get(Flags.Reason)
            ?? throw new CommandException("Say why with --reason, which the history keeps, or try it with --dry-run.");

    public static async Task<string> EtagAsync(Call call, PlatformClient client) => call.Get(Expect) is { } number
        ? (await client.History.GetRevisionAsync(
            new() { Name = Names.Revision(call.Timetable, number), View = RevisionView.Basic }, call.Options)).Etag
        : "";

    public static Exit Report(Call call, Revision revision) => call.Answer(revision, () =>
    {
        Terminal.Line(
            $"Committed revision {revision.Number} of {call.Timetable}. The raw cost changes by {Display.Delta(revision.Delta)}.",
            Style.Green);
        ChangeText.Print(revision.Changes, revision.Delta);
        if (!revision.Score.Feasible)
        {
            Terminal.Heading($"The timetable is not feasible; 'exams show {call.Timetable} --summary' says why.", Style.Red);
        }
    });

    public static Exit Report(Call call, Preview preview)
    {
        return call.Answer(preview, Print, preview.Allowed);

        void Print()
        {
            Terminal.Line(
                preview.Allowed
                    ? $"This is allowed, and would change the raw cost by {Display.Delta(preview.Delta)}. Nothing was committed."
                    : "This would be refused, because it breaks a hard rule.",
                preview.Allowed ? Style.Green : Style.Red);
            ScoreText.Breaches(preview.Breaches);
            ChangeText.Print(preview.Changes, preview.Delta);
        }
    }
}
