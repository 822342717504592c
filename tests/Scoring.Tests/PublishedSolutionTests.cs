using System.Globalization;
using ExamPlatform.Formats;

namespace ExamPlatform.Scoring.Tests;

/// <summary>The public data has no licence to be copied here, so these run where EXAMS_PUBLIC_DATA names its folder.</summary>
public sealed class PublishedSolutionTests
{
    private static readonly string Data = Environment.GetEnvironmentVariable("EXAMS_PUBLIC_DATA");

    public static bool HasData => !string.IsNullOrEmpty(Data);

    [Fact(SkipUnless = nameof(HasData), Skip = "EXAMS_PUBLIC_DATA is not set.")]
    public void Every_toronto_solution_has_its_published_cost()
    {
        var periods = Rows("toronto/instances.csv").ToDictionary(row => row[0], row => (int)Number(row[4]));
        foreach (var instance in Rows("toronto/solutions.csv").GroupBy(row => row[1]))
        {
            var problem = Read($"toronto/{instance.Key}.stu", new ReadOptions { Periods = periods[instance.Key] });
            foreach (var row in instance)
            {
                Assert.Equal((row[0], Number(row[2])), (row[0], Judge(problem, $"toronto/{row[0]}").Raw));
            }
        }
    }

    [Fact(SkipUnless = nameof(HasData), Skip = "EXAMS_PUBLIC_DATA is not set.")]
    public void Every_itc2007_solution_has_its_published_cost_part_by_part()
    {
        string[] parts =
            ["two-in-a-row", "two-in-a-day", "period-spread", "mixed-durations", "front-load", "room-penalty", "period-penalty"];
        foreach (var instance in Rows("itc2007/solutions.csv").GroupBy(row => row[1]))
        {
            var problem = Read($"itc2007/{instance.Key}.exam", new ReadOptions());
            foreach (var row in instance)
            {
                var score = Judge(problem, $"itc2007/{row[0]}");

                Assert.Equal(row[2..].Select(Number), parts.Select(part => score.Costs[part]).Prepend(score.Raw));
            }
        }
    }

    private static string[][] Rows(string file)
    {
        string[][] rows = [.. File.ReadLines(Path.Combine(Data, file)).Skip(1).Select(line => line.Split(','))];
        Assert.NotEmpty(rows);
        return rows;
    }

    private static long Number(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    private static Problem Read(string file, ReadOptions options) =>
        Inputs.Read(InputFiles.Gather(Path.Combine(Data, file)), options).Problem;

    private static Score Judge(Problem problem, string file)
    {
        var solution = new InputFile(Path.GetFileName(file), File.ReadAllBytes(Path.Combine(Data, file)));
        var score = Evaluator.Score(problem, Solutions.Read(solution, problem).Timetable);
        score.Keeps();
        return score;
    }
}
