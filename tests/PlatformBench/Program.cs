using System.CommandLine;
using ExamPlatform.PlatformBench;

var exams = new Option<string>("--exams") { Description = "The exams tool.", Required = true };
var input = new Option<string>("--input") { Description = "What the row 'solve' solves, in place of the generated sample." };
var rows = new OrderedDictionary<string, Func<Tool, ParseResult, IAsyncEnumerable<Figure>>>
{
    ["solve"] = (tool, given) => SolveRows.SampleAsync(tool, given.GetValue(input)),
    ["events"] = (tool, _) => EventRows.IntakeAsync(tool),
    ["repair"] = (tool, _) => EventRows.RepairAsync(tool),
    ["fetch"] = (tool, _) => HistoryRows.FetchAsync(tool),
    ["storage"] = (tool, _) => HistoryRows.StorageAsync(tool),
    ["import"] = (tool, _) => OfficeRows.ImportAsync(tool),
    ["ranking"] = (tool, _) => OfficeRows.RankingAsync(tool),
    ["exam-day"] = (_, _) => OfficeRows.ExamDay().ToAsyncEnumerable(),
    ["tenfold"] = (tool, _) => SolveRows.TenfoldAsync(tool),
};
var names = new Argument<string[]>("rows") { Description = "The rows to run; all by default." };
names.AcceptOnlyFromAmong([.. rows.Keys]);

var command = new RootCommand("Measures the platform against its targets, on generated data.") { names, exams, input };
command.SetAction(async given =>
{
    var tool = new Tool(given.GetRequiredValue(exams));
    Console.WriteLine("| Measure | Figure | Target |");
    Console.WriteLine("|---|---|---|");
    foreach (var name in given.GetValue(names) is { Length: > 0 } chosen ? chosen : [.. rows.Keys])
    {
        await foreach (var figure in rows[name](tool, given))
        {
            Console.WriteLine($"| {figure.Measure} | {figure.Value} | {figure.Target} |");
        }
    }
});
return await command.Parse(args).InvokeAsync();
