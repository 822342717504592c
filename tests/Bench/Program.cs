using System.CommandLine;
using ExamPlatform.Bench;

var inputs = new Argument<string[]>("inputs")
{
    Description = "Instances; a Carter one as X.stu:PERIODS.",
    Arity = ArgumentArity.OneOrMore,
};
var exams = new Option<string>("--exams") { Description = "The exams tool.", Required = true };
var seconds = new Option<double[]>("--seconds") { Description = "May be repeated.", DefaultValueFactory = _ => [10] };
var seeds = new Option<int>("--seeds") { Description = "Runs seeds 1 to this.", DefaultValueFactory = _ => 3 };
var threads = new Option<int>("--threads") { Description = "For each of our runs.", DefaultValueFactory = _ => 1 };
var jobs = new Option<int>("--jobs") { Description = "Runs at once.", DefaultValueFactory = _ => 1 };
var peer = new Option<string>("--peer")
{
    Description = "A shell command that solves $INPUT (with $PERIODS) in $SECONDS_ALLOWED from $SEED, and writes $SOLUTION.",
};
var peerSeconds = new Option<double?>("--peer-seconds") { Description = "The peer's time, if not the same as ours." };
var roomless = new Option<bool>("--peer-roomless") { Description = "The peer gives no rooms: lines of 'exam period', from 0." };
var folder = new Option<string>("--out")
{
    Description = "Where runs are kept. One that is already there is recounted, not repeated.",
    DefaultValueFactory = _ => Directory.CreateTempSubdirectory("exams-bench").FullName,
};
var plot = new Option<string>("--plot") { Description = "Writes cost against time as SVG to this file." };

var rules = new Option<bool>("--rules") { Description = "Instead, measure what each kind of rule costs in moves a second." };
var command = new RootCommand("Runs instances over seeds, beside any peer, and recounts every timetable.")
{
    inputs, exams, seconds, seeds, threads, jobs, peer, peerSeconds, roomless, folder, plot, rules,
};
command.SetAction(given =>
{
    if (given.GetValue(rules))
    {
        foreach (var instance in given.GetRequiredValue(inputs).Select(Instance.Read))
        {
            Console.Write(RuleSpeeds.Of(instance.Problem, given.GetRequiredValue(seconds)[0]));
        }

        return 0;
    }

    var runner = new Runner(given.GetRequiredValue(folder), given.GetRequiredValue(exams), given.GetValue(threads));
    var rival = given.GetValue(peer) is { } line ? new Peer(line, given.GetValue(peerSeconds), given.GetValue(roomless)) : null;
    var trials = (from instance in given.GetRequiredValue(inputs).Select(Instance.Read)
                  from time in given.GetRequiredValue(seconds)
                  from seed in Enumerable.Range(1, given.GetValue(seeds))
                  from side in rival is null ? [null] : new[] { null, rival }
                  select new Trial(instance, time, seed, side)).ToArray();
    var outcomes = runner.Run(trials, given.GetValue(jobs));
    Console.Write(Report.Of(outcomes));
    if (given.GetValue(plot) is { } file)
    {
        File.WriteAllText(file, Plot.Of(outcomes));
    }

    return outcomes.All(outcome => outcome.Feasible || outcome.Trial.Peer is not null) ? 0 : 1;
});
return command.Parse(args).Invoke();
