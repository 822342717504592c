namespace ExamPlatform.Cli;

internal static class VerifyCommand
{
    public static Verb Verb { get; } = new(
        "verify", "Replay the history, score every revision again and check the hashes.", RunAsync)
    {
        Takes = [Flags.Timetable, .. Flags.Client],
        Examples = ["exams verify autumn"],
    };

    private static async Task<Exit> RunAsync(Call call, PlatformClient client)
    {
        var found = await client.History.VerifyHistoryAsync(new() { Parent = Names.Timetable(call.Timetable) }, call.Options);
        return call.Answer(found, Print, found.Valid);

        void Print()
        {
            if (found.Valid)
            {
                Terminal.Line(
                    $"The history of {call.Timetable} is intact: {Display.Count(found.RevisionCount, "revision")} verified.",
                    Style.Green);
                TableText.Facts(("Head of the chain", found.HeadHash));
            }
            else
            {
                Terminal.Line($"The history of {call.Timetable} fails verification.", Style.Red);
                TableText.Print(
                    ["Revision>", "Fault"], found.Faults.Select(fault => new[] { $"{fault.RevisionNumber}", fault.Message }));
            }
        }
    }
}
