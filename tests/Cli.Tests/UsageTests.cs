using System.CommandLine.Parsing;
using ExamPlatform.Testing;

namespace ExamPlatform.Cli.Tests;

public sealed class UsageTests : DeskTest
{
    private static IEnumerable<Verb> AllVerbs =>
        Verbs.Groups.SelectMany(group => group.Verbs).SelectMany(verb => verb.Subcommands.Cast<Verb>().Prepend(verb));

    [Theory]
    [InlineData("sovle tiny", "There is no command 'sovle'. Did you mean 'solve'?")]
    [InlineData("solve tiny --second 5", "There is no option --second. Did you mean '--seconds'?")]
    [InlineData("solve --bogus", "There is no option --bogus.")]
    [InlineData("solve", "Name an INPUT")]
    [InlineData("solve tiny --seconds", "--seconds needs a value.")]
    [InlineData("solve tiny --seconds NaN", "--seconds is 'NaN', but must be a number")]
    [InlineData("solve tiny --threads 0", "--threads is '0', but must be a whole number from 1")]
    [InlineData("solve tiny --seconds 1 --moves 5", "--seconds and --moves do not go together.")]
    [InlineData("solve tiny --no-history --replicas 2", "--no-history and --replicas do not go together.")]
    [InlineData("solve tiny --objective best", "must be ukm, carter or itc2007")]
    [InlineData("solve tiny --name ../up", "--name is '../up', but must be")]
    [InlineData("solve tiny --set seat-limit", "must be KEY=VALUE")]
    [InlineData("solve tiny --out tiny/rooms.csv/out", "rooms.csv is a file")]
    [InlineData("solve nowhere", "nowhere: There is no such file or folder.")]
    [InlineData("check tiny", "SOLUTION is missing.")]
    [InlineData("check tiny tiny", "tiny: This is a folder.")]
    [InlineData("move autumn A 3", "Say why with --reason")]
    [InlineData("show autumn --at yesterday", "must be a number, latest, published, or a time")]
    [InlineData("history autumn", "There is no store in")]
    [InlineData("history autumn --server ftp://localhost", "must be an address such as")]
    [InlineData("restore tiny/rooms.csv", "is not a backup")]
    [InlineData("init tiny", "will not be overwritten")]
    public async Task Bad_usage_exits_2_with_its_cause_and_starts_nothing(string line, string cause)
    {
        var run = await ExamsAsync(line, exit: 2);

        Assert.Contains(cause, run.Errors);
        Assert.Empty(run.Output);
        Assert.False(Directory.Exists(Desk.PathOf("store")));
    }

    [Fact]
    public async Task A_server_that_does_not_answer_is_said_not_to()
    {
        using var port = new ReservedPort();

        Assert.Contains("does not answer", (await ExamsAsync($"list --server 127.0.0.1:{port}", exit: 2)).Errors);
    }

    [Fact]
    public async Task Help_lists_every_command_and_gives_examples_and_the_version_is_a_number()
    {
        var survey = (await ExamsAsync("--help")).Output;

        Assert.All(Verbs.Groups.SelectMany(group => group.Verbs), verb => Assert.Contains($"\n  {verb.Name} ", survey));
        Assert.Contains("\nExamples\n  exams move autumn", (await ExamsAsync("move --help")).Output);
        Assert.Matches(@"^\d+\.\d+\.\d+\n$", (await ExamsAsync("--version")).Output);
    }

    [Fact]
    public void Every_example_in_the_help_and_the_manual_parses_and_the_manual_has_every_command_and_option()
    {
        var root = Verbs.Root();
        var manual = File.ReadAllText(Path.Combine(Checkout.Root, "docs", "command-line.md"));
        var examples = AllVerbs.SelectMany(verb => verb.Examples)
            .Concat(manual.Split('\n').Where(line => line is ['$', ' ', ..]).Select(line => line[2..]));

        Assert.All(
            examples, example => Assert.Empty(root.Parse([.. CommandLineParser.SplitCommandLine(example).Skip(1)]).Errors));
        Assert.All(AllVerbs, verb => Assert.Contains($"`{Usage.Of(verb)["exams ".Length..^" [options]".Length]}`", manual));
        Assert.All(AllVerbs.SelectMany(verb => verb.Options), option => Assert.Contains($"`{option.Name}", manual));
    }
}
