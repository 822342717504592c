namespace ExamPlatform.Cli;

internal static class ObstaclesCommand
{
    public static Verb Verb { get; } = new("obstacles", "Name the exams, students and rules that keep exams unplaced.", RunAsync)
    {
        Takes = [Flags.Timetable, Flags.Revision, .. Flags.Client],
        Examples = ["exams obstacles autumn"],
    };

    private static async Task<Exit> RunAsync(Call call, PlatformClient client)
    {
        var obstacles =
            (await client.Explanations.FindObstaclesAsync(new() { Revision = call.Revision }, call.Options)).Obstacles;
        return call.Answer(obstacles, () =>
        {
            Terminal.Line(obstacles.Count == 0
                ? "Every exam is placed."
                : $"{call.Timetable} has {Display.Count(obstacles.Count, "obstacle")}.");
            ScoreText.Obstacles(obstacles);
        });
    }
}
