using ExamPlatform.V1;

namespace ExamPlatform.Cli;

/// <summary>What a timetable costs, its concessions, and what it breaks.</summary>
internal static class ScoreText
{
    private const int Width = 110;
    private const int MostExams = 40;
    private const int MostOfOneRule = 5;

    public static void Verdict(string subject, Score score, bool generated)
    {
        var (verdict, style) = score.Feasible ? ("feasible", Style.Green) : ("not feasible", Style.Red);
        Terminal.Line($"{subject} is {verdict}.", style);
        if (generated)
        {
            Terminal.Line("The data is generated: it is no real university's.");
        }
    }

    public static void Print(Score score, IReadOnlyList<string> unplaced)
    {
        Terminal.Heading("Cost");
        TableText.Print(
            ["", ">"],
            [.. Rows(score.Costs), ["Raw cost", Display.Number(score.Raw)], ["Per student", $"{score.PerStudent:N4}"]]);
        if (score.Concessions.Count > 0)
        {
            Terminal.Heading("Rooms and staff");
            TableText.Print(["", ">"], Rows(score.Concessions).DefaultIfEmpty(["Nothing", ""]));
        }

        if (score.Broken.Count > 0)
        {
            Terminal.Heading("Hard rules broken", Style.Red);
            TableText.Print(["", ">"], Rows(score.Broken));
        }

        if (score.Breaches.Where(breach => breach.Rule != "unplaced").ToLookup(breach => breach.Rule) is { Count: > 0 } cases)
        {
            Terminal.Line();
            Breaches(cases.SelectMany(breaches => breaches.Take(MostOfOneRule)));
        }

        if (unplaced.Count > 0)
        {
            Terminal.Heading("Unplaced exams");
            Paragraph(Display.ListUpTo(unplaced, MostExams));
        }
    }

    public static void Breaches(IEnumerable<Breach> breaches)
    {
        foreach (var breach in breaches)
        {
            Paragraph($"{breach.Rule}: {breach.Message}");
            Detail("Students", Display.Students(breach.Students));
        }
    }

    public static void Obstacles(IEnumerable<Obstacle> obstacles)
    {
        foreach (var (position, obstacle) in obstacles.Index())
        {
            Terminal.Heading($"Obstacle {position + 1} ({(obstacle.Proved ? "proved" : "not proved")})");
            Paragraph(obstacle.Message);
            Detail("Exams", Display.ListUpTo(obstacle.Exams, MostExams));
            Detail("Students", Display.Students(obstacle.Students));
        }
    }

    public static IEnumerable<string[]> Rows(IEnumerable<KeyValuePair<string, long>> amounts) => amounts
        .Where(amount => amount.Value != 0)
        .OrderByDescending(amount => amount.Value)
        .ThenBy(amount => amount.Key, StringComparer.Ordinal)
        .Select(amount => new[] { Display.Label(amount.Key), Display.Number(amount.Value) });

    public static void Paragraph(string text, string indent = "  ")
    {
        foreach (var line in Display.Wrap(text, Width))
        {
            Terminal.Line(indent + line);
        }
    }

    private static void Detail(string label, string text)
    {
        if (text.Length > 0)
        {
            Paragraph($"{label}: {text}", "    ");
        }
    }
}
