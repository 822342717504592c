namespace ExamPlatform.Cli;

internal static class WorstOffCommand
{
    private static readonly Option<int?> Count = Parsers.Number("--count", "N", "How many students. 10 by default.", 1, 1000);

    public static Verb Verb { get; } = new("worst-off", "List the students with the worst timetables.", RunAsync)
    {
        Takes = [Flags.Timetable, Count, Flags.Revision, .. Flags.Client],
        Examples = ["exams worst-off autumn --count 25"],
    };

    private static async Task<Exit> RunAsync(Call call, PlatformClient client)
    {
        var ranking = await client.Explanations.RankStudentsAsync(
            new() { Revision = call.Revision, Count = call.Get(Count) ?? 0 }, call.Options);
        return call.Answer(ranking.Students, () =>
        {
            TableText.Print(["Student", "Name", "Cost>", "Exams (slot)"], ranking.Students.Select(one => new[]
            {
                Display.Student(one.Student),
                one.Student.DisplayName,
                Display.Number(one.Cost),
                string.Join(", ", one.Exams.Select(exam => $"{exam.Exam} ({exam.Slot})")),
            }));
            if (ranking.Students.Count == 0)
            {
                Terminal.Line("No student's timetable costs anything.");
            }
        });
    }
}
