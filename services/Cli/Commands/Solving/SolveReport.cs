using System.Text;
using ExamPlatform.Domain;
using ExamPlatform.Formats;

namespace ExamPlatform.Cli;

/// <summary>A scored timetable as <c>solve</c>, <c>demo</c> and <c>check</c> report it.</summary>
internal sealed record SolveReport(V1.Score Score, IReadOnlyList<string> Unplaced, bool Generated)
{
    /// <summary>Null when no history was kept.</summary>
    public (string Timetable, int Number)? Revision { get; init; }

    public V1.SolverRun? Solver { get; init; }

    public IReadOnlyList<V1.Obstacle> Obstacles { get; init; } = [];

    /// <summary>The files for --out. They may be left empty when it was not given.</summary>
    public IReadOnlyList<InputFile> Solution { get; init; } = [];

    public static SolveReport Of(ReadResult result, Timetable timetable, V1.Score score)
    {
        var problem = result.Problem!;
        Identify(score.Breaches.SelectMany(breach => breach.Students), result);
        var unplaced = problem.Exams.Where((_, exam) => timetable.Placements[exam] is null).Select(exam => exam.Code);
        return new SolveReport(score, [.. unplaced], problem.Generated);
    }

    public static void Identify(IEnumerable<V1.Student> students, ReadResult result)
    {
        foreach (var student in students.Where(student => student.Key >= 0))
        {
            (student.Id, student.DisplayName) = result.Students[student.Key];
        }
    }

    /// <summary>Holds nothing about the run, so that the same timetable always gives the same file.</summary>
    public JsonObject Summary()
    {
        var summary = Json.Of(Score);
        summary["unplacedExams"] = Json.Of(Unplaced);
        summary["generated"] = Generated;
        return summary;
    }

    public Exit Report(Call call, string? folder)
    {
        var written = folder is null
            ? []
            : Files.Write(folder, [.. Solution, new InputFile("summary.json", Encoding.UTF8.GetBytes(Json.Text(Summary())))]);
        call.Answer(ToJson, Print);
        if (written.Length > 0)
        {
            Terminal.Note($"Wrote {Display.List(written)}.");
        }

        return Score.Feasible ? Exit.Done : Exit.Failed;
    }

    public void Print()
    {
        ScoreText.Verdict(Revision is var (name, number) ? $"Revision {number} of {name}" : "The timetable", Score, Generated);
        if (Solver is not null)
        {
            Terminal.Line($"{Display.Search(Solver)}.");
        }

        ScoreText.Print(Score, Unplaced);
        ScoreText.Obstacles(Obstacles);
    }

    private JsonObject ToJson()
    {
        var json = Summary();
        json["timetable"] = Revision?.Timetable;
        json["revision"] = Revision?.Number;
        json["solver"] = Solver is null ? null : Json.Of(Solver);
        json["obstacles"] = Json.Of(Obstacles);
        return json;
    }
}
