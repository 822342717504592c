using ExamPlatform.V1;

namespace ExamPlatform.Cli;

internal static class ExplainCommand
{
    private const int MostNeighbours = 15;

    public static Verb Verb { get; } = new("explain", "Say why an exam is where it is, and what it costs there.", RunAsync)
    {
        Takes = [Flags.Timetable, Flags.Exam, Flags.Revision, .. Flags.Client],
        Examples = ["exams explain autumn TTTK1114"],
    };

    private static async Task<Exit> RunAsync(Call call, PlatformClient client)
    {
        var why = await client.Explanations.ExplainExamAsync(
            new() { Revision = call.Revision, Exam = call.Get(Flags.Exam) }, call.Options);
        return call.Answer(why, () => Print(why));
    }

    private static void Print(ExamExplanation why)
    {
        Terminal.Line($"{why.Exam}: {Display.Place(why.Placement)}", Style.Bold);
        ScoreText.Paragraph(why.Summary);
        if (why.Cost != 0)
        {
            Terminal.Heading("What it costs there");
            TableText.Print(["", ">"], [.. ScoreText.Rows(why.Costs), ["In all", Display.Number(why.Cost)]]);
        }

        TableText.Section(
            why.Neighbours.Count > MostNeighbours ? $"The dearest of {why.Neighbours.Count} exams near it" : "Exams near it",
            ["Exam", "Slot", "Shared students>", "Cost>"],
            why.Neighbours.Take(MostNeighbours).Select(near =>
                new[] { near.Exam, near.Slot, Display.Number(near.SharedStudents), Display.Number(near.Cost) }));
        TableText.Section("Rules that name it", [""], why.Rules.Select(rule => new[] { rule }));

        if (why.Breaches.Count > 0)
        {
            Terminal.Heading("Hard rules that it breaks", Style.Red);
            ScoreText.Breaches(why.Breaches);
        }
    }
}
