using ExamPlatform.Formats;
using ExamPlatform.Scoring;
using ExamPlatform.Wire;

namespace ExamPlatform.Cli;

internal static class CheckCommand
{
    private static readonly Argument<string> Solution = Parsers.Positional(
        "SOLUTION", "A timetable.csv, an exported CSV or workbook, or a Carter (.sol) or ITC2007 (.sln) solution.");

    public static Verb Verb { get; } = new("check", "Score anyone's timetable.", Run)
    {
        Takes = [Input.Path, Solution, .. Input.Options, Flags.Json],
        Examples = ["exams check tables/ out/timetable.csv", "exams check hec-s-92.stu hec.sol --periods 18 --json"],
    };

    private static Exit Run(Call call)
    {
        var result = Input.From(call, call.Get(Input.Path)).Require();
        var solution = Solutions.Read(Files.Read(call.Get(Solution)), result.Problem!);
        ReportText.Require(solution.Report.ToMessage(), "The solution");
        var outcome =
            SolveReport.Of(result, solution.Timetable!, Evaluator.Score(result.Problem!, solution.Timetable!).ToMessage());
        return call.Answer(outcome.Summary, outcome.Print, outcome.Score.Feasible);
    }
}
