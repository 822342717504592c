namespace ExamPlatform.Formats;

/// <param name="Timetable">Null when the file is refused. Exams that the file leaves out are unplaced.</param>
internal sealed record SolutionIntake(Timetable? Timetable, InputReport Report);

/// <summary>Reads anyone's timetable for a problem, and writes ours.</summary>
internal static class Solutions
{
    public static SolutionIntake Read(InputFile file, Problem problem)
    {
        var report = new ReportBuilder();
        var timetable = report.UpToLimits(() => file.Is(".sln")
            ? ItcSolution.Read(new WordFile(file, null, report), problem)
            : CarterSolution.Read(new WordFile(file, null, report), problem));
        return new SolutionIntake(report.HasErrors ? null : timetable, report.Build());
    }

    /// <summary>timetable.csv, and the benchmark's own form where the problem is one and the form can hold the timetable.</summary>
    public static InputFile[] Write(Problem problem, Timetable timetable) =>
    [
        .. new[] { TimetableCsv.Write(problem, timetable), CarterSolution.Write(problem, timetable), ItcSolution.Write(problem, timetable) }
            .OfType<InputFile>(),
    ];
}
