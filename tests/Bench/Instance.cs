using ExamPlatform.Domain;
using ExamPlatform.Formats;

namespace ExamPlatform.Bench;

internal sealed record Instance(string Path, int? Periods, Problem Problem)
{
    public string Name => System.IO.Path.GetFileNameWithoutExtension(System.IO.Path.TrimEndingDirectorySeparator(Path));

    public string SolutionFile => Problem.Settings.Objective switch
    {
        Objective.Carter => "solution.sol",
        Objective.Itc2007 => "solution.sln",
        _ => "timetable.csv",
    };

    public static Instance Read(string argument)
    {
        var colon = argument.LastIndexOf(':');
        int? periods = colon > 0 && int.TryParse(argument[(colon + 1)..], out var number) ? number : null;
        var path = System.IO.Path.GetFullPath(periods is null ? argument : argument[..colon]);
        var intake = Inputs.Read(InputFiles.Gather(path), new ReadOptions { Periods = periods });
        var problem = intake.Problem ?? throw new InvalidDataException($"{path}: {intake.Report.Findings[0].Message}");
        return new Instance(path, periods, problem);
    }
}
