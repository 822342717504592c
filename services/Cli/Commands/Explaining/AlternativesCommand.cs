using ExamPlatform.V1;

namespace ExamPlatform.Cli;

internal static class AlternativesCommand
{
    public static Verb Verb { get; } = new(
        "alternatives", "Rank the slots that an exam could take, and say what blocks the rest.", RunAsync)
    {
        Takes = [Flags.Timetable, Flags.Exam, Flags.Revision, .. Flags.Client],
        Examples = ["exams alternatives autumn TTTK1114"],
    };

    private static async Task<Exit> RunAsync(Call call, PlatformClient client)
    {
        var ranking = await client.Explanations.RankSlotsAsync(
            new() { Revision = call.Revision, Exam = call.Get(Flags.Exam) }, call.Options);
        var problem = await client.Timetables.GetProblemAsync(new() { Parent = call.Revision }, call.Options);
        return call.Answer(ranking.Alternatives, () => Print(ranking, problem));
    }

    private static void Print(RankSlotsResponse ranking, Problem problem)
    {
        var starts = problem.Slots.ToDictionary(slot => slot.Code, slot => Display.Start(slot.Start));
        var blocked = ranking.Alternatives.ToLookup(slot => slot.Blockers.Count > 0);
        Terminal.Line(blocked[false].Any() ? "Open slots, cheapest first" : "No slot is open.", Style.Bold);
        TableText.Print(["Slot", "Starts", "Delta>", "Rooms", ""], blocked[false].Select(slot => new[]
        {
            slot.Slot,
            starts.GetValueOrDefault(slot.Slot, ""),
            Display.Signed(slot.Delta),
            string.Join(", ", slot.Rooms),
            slot.Current ? "now" : "",
        }));
        TableText.Section("Blocked slots", ["Slot", "Starts", "Rule", "Why"], blocked[true].Select(slot => new[]
        {
            slot.Slot,
            starts.GetValueOrDefault(slot.Slot, ""),
            slot.Blockers[0].Rule,
            slot.Blockers[0].Message + (slot.Blockers.Count > 1 ? $" And {slot.Blockers.Count - 1} more." : ""),
        }));
    }
}
