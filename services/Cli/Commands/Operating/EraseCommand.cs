namespace ExamPlatform.Cli;

internal static class EraseCommand
{
    private static readonly Option<string> Name =
        Parsers.Text("--name", "NAME", "Only in this timetable. By default, in all.", Parsers.TimetableId);

    public static Verb Verb { get; } = new("erase", "Forget who a student is, for good. The history still verifies.", RunAsync)
    {
        Takes = [PersonCommands.StudentId, Name, .. Flags.Client],
        Examples = ["exams erase A104233"],
    };

    private static async Task<Exit> RunAsync(Call call, PlatformClient client)
    {
        var erased = await client.Enrolments.EraseStudentAsync(
            new() { Student = call.Get(PersonCommands.StudentId), Timetable = call.Get(Name) ?? "" });

        // A misspelt identifier must not pass for an erasure.
        return erased is { TimetableCount: 0, ParkedEventCount: 0 }
            ? throw new CommandException("No such student is known, so nothing was erased.")
            : call.Answer(erased, () => Terminal.Line(
                $"Erased the student from {Display.Count(erased.TimetableCount, "timetable")} "
                + $"and deleted {Display.Count(erased.ParkedEventCount, "parked event")}."));
    }
}
