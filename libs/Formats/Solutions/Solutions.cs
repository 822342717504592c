namespace ExamPlatform.Formats;

/// <param name="Timetable">Null when the file is refused. Exams that the file leaves out are unplaced.</param>
internal sealed record SolutionReadResult(Timetable? Timetable, InputReport Report);

/// <summary>Reads anyone's timetable for a problem, and writes ours.</summary>
internal static class Solutions
{
    /// <param name="exported">
    /// The timetable that the file is an edited copy of. With it, someone may change just an exam's slot, or just its date
    /// and start: the cells that still say what was exported give way.
    /// </param>
    public static SolutionReadResult Read(InputFile file, Problem problem, Timetable? exported = null)
    {
        var report = new ReportBuilder();
        var timetable = report.WithinLimits(() =>
        {
            report.General.Limit(file.Content.Length, Limits.Bytes, "bytes in the input");
            var isWorkbook = file.Is(Workbook.Extensions);
            if (isWorkbook || file.Is(".csv", ".tsv") || (!file.Is(".sol", ".sln") && HasHeader(file)))
            {
                var sheets = isWorkbook ? Workbook.Sheets(file, report, new InputSize()) : [new CsvSheet(file, report)];
                return HeaderSearch.Open(sheets, TableKinds.Timetable, new InputSettings()) is { } part
                    && new Table(TableKinds.Timetable, [part], report).Checked() is { } table
                    ? new TimetableTable(problem, exported, new Dates(stated: null).Within(problem.Slots)).Read(table)
                    : null;
            }

            var words = new TokenFile(file, encoding: null, report);
            return problem.Rooms.Length > 0 && (file.Is(".sln") || problem.Settings.Objective == Objective.Itc2007)
                ? ItcSolution.Read(words, problem)
                : CarterSolution.Read(words, problem);
        });
        return new SolutionReadResult(report.HasErrors ? null : timetable, report.Build());
    }

    /// <summary>timetable.csv, and the benchmark's own form where the problem is one and the form can hold the answer.</summary>
    public static InputFile[] Write(Problem problem, Timetable timetable)
    {
        InputFile?[] files =
        [
            TimetableCsv.Write(problem, timetable),
            CarterSolution.Write(problem, timetable),
            ItcSolution.Write(problem, timetable),
        ];
        return [.. files.OfType<InputFile>()];
    }

    private static bool HasHeader(InputFile file) =>
        HeaderSearch.Peek(new CsvSheet(file, new ReportBuilder()), TableKinds.Timetable, new InputSettings())?.IsComplete == true;
}
