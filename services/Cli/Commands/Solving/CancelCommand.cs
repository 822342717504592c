namespace ExamPlatform.Cli;

internal static class CancelCommand
{
    public static Verb Verb { get; } = new("cancel", "Stop a timetable's running solve, keeping the best so far.", RunAsync)
    {
        Takes = [Flags.Timetable, .. Flags.Client],
        Examples = ["exams cancel autumn"],
    };

    private static async Task<Exit> RunAsync(Call call, PlatformClient client)
    {
        var timetable = await client.Timetables.GetTimetableAsync(new() { Name = Names.Timetable(call.Timetable) }, call.Options);
        if (timetable.RunningSolve.Length == 0)
        {
            throw new CommandException($"No solve of {call.Timetable} is running.");
        }

        await client.Solves.CancelSolveAsync(new() { Name = timetable.RunningSolve }, call.Options);
        var solve = await client.WaitForSolveAsync(timetable.RunningSolve, cancellation: call.Interrupted);
        return call.Answer(solve, () => Terminal.Line(solve.Revision.Length > 0
            ? $"The solve has stopped, and its best is revision {Names.Id(solve.Revision)} of {call.Timetable}."
            : "The solve has stopped, before it had a timetable."));
    }
}
