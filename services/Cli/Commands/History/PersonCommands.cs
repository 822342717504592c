namespace ExamPlatform.Cli;

/// <summary>One person's own timetable.</summary>
internal static class PersonCommands
{
    private static readonly Argument<string> StaffCode = Parsers.Positional("INVIGILATOR", "A code from the staff table.");

    public static Argument<string> StudentId { get; } = Parsers.Positional("STUDENT", "The student's identifier.");

    public static Verb Student { get; } = new("student", "Print one student's exams, rooms and seats.", StudentAsync)
    {
        Takes = [Flags.Timetable, StudentId, Flags.Revision, .. Flags.Client],
        Examples = ["exams student autumn A104233", "exams student autumn A104233 --revision published"],
    };

    public static Verb Invigilator { get; } = new("invigilator", "Print one invigilator's duties.", InvigilatorAsync)
    {
        Takes = [Flags.Timetable, StaffCode, Flags.Revision, .. Flags.Client],
        Examples = ["exams invigilator autumn K0042"],
    };

    private static async Task<Exit> StudentAsync(Call call, PlatformClient client)
    {
        var found = await client.History.GetStudentTimetableAsync(
            new() { Revision = call.Revision, Student = call.Get(StudentId) }, call.Options);
        return call.Answer(found, () =>
        {
            Title(found.Student.Id, found.Student.DisplayName, $"{Display.Count(found.Sittings.Count, "exam")}", found.Revision);
            TableText.Print(["Slot", "When", "Exam", "Title", "Room", "Seat>"], found.Sittings.Select(sitting => new[]
            {
                sitting.Slot.Length > 0 ? sitting.Slot : "unplaced",
                Span(sitting.Start, sitting.End),
                sitting.Exam,
                sitting.Title,
                sitting.Room,
                sitting.Seat > 0 ? $"{sitting.Seat}" : "",
            }));
        });
    }

    private static async Task<Exit> InvigilatorAsync(Call call, PlatformClient client)
    {
        var found = await client.History.GetInvigilatorTimetableAsync(
            new() { Revision = call.Revision, Invigilator = call.Get(StaffCode) }, call.Options);
        return call.Answer(found, () =>
        {
            var duties = found.Duties.Count == 1 ? "1 duty" : $"{found.Duties.Count} duties";
            Title(found.Invigilator.Code, found.Invigilator.DisplayName, duties, found.Revision);
            TableText.Print(["Slot", "When", "Room", "", "Exams"], found.Duties.Select(duty => new[]
            {
                duty.Slot, Span(duty.Start, duty.End), duty.Room, duty.Chief ? "chief" : "", string.Join(", ", duty.Exams),
            }));
        });
    }

    private static void Title(string code, string name, string load, string revision) =>
        Terminal.Line($"{code}{(name.Length > 0 ? $" ({name})" : "")} has {load} in revision {Names.Id(revision)}.", Style.Bold);

    private static string Span(string start, string end) => end.Split('T') switch
    {
        [var date, var time] when start.StartsWith(date, StringComparison.Ordinal) => $"{Display.Start(start)} to {time}",
        [_, _] => $"{Display.Start(start)} to {Display.Start(end)}",
        _ => Display.Start(start),
    };
}
