using System.CommandLine.Invocation;

namespace ExamPlatform.Cli;

/// <summary>The help: the commands by purpose, or one command with its examples.</summary>
internal sealed class Help : SynchronousCommandLineAction
{
    private const int Width = 100;

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var command = parseResult.CommandResult.Command;
        if (command is not Verb && parseResult.UnmatchedTokens.Count > 0)
        {
            return (int)Usage.Refuse(parseResult);
        }

        Terminal.Line(command.Description!);
        if (command is Verb verb)
        {
            Describe(verb);
        }
        else
        {
            ListCommands();
        }

        return (int)Exit.Done;
    }

    private static void ListCommands()
    {
        Section("Usage", "exams COMMAND [options]", "exams COMMAND --help", "exams --version");
        var widest = Verbs.Groups.SelectMany(group => group.Verbs).Max(verb => verb.Name.Length);
        foreach (var (heading, verbs) in Verbs.Groups)
        {
            Entries(heading, verbs.Select(verb => (verb.Name.PadRight(widest), verb.Description)));
        }

        Section("Examples", "exams demo", "exams solve tables/ --name autumn --seconds 30 --out out", "exams history autumn");
        Entries(
            "Exit codes",
            [
                ("0", "Done."),
                ("1", "No feasible timetable, a broken hard rule or a failed verification."),
                ("2", "Bad input or usage."),
            ]);
    }

    private static void Describe(Verb verb)
    {
        Section("Usage", Usage.Of(verb));
        Entries("Arguments", verb.Arguments.Select(argument => (argument.Name, argument.Description)));
        Entries("Commands", verb.Subcommands.Select(command => (command.Name, command.Description)));
        Entries("Options", verb.Options.Select(option => (Syntax(option), option.Description)));
        Section("Examples", verb.Examples);
    }

    private static string Syntax(Option option) =>
        $"{string.Join(", ", [option.Name, .. option.Aliases])} {option.HelpName}".TrimEnd();

    private static void Entries(string heading, IEnumerable<(string Name, string? Description)> entries)
    {
        var margin = entries.Select(entry => entry.Name.Length + 2).DefaultIfEmpty().Max();
        Section(heading, [.. entries.SelectMany(entry => Display.Wrap(entry.Description!, Width - margin - 2)
            .Select((line, number) => (number == 0 ? entry.Name : "").PadRight(margin) + line))]);
    }

    private static void Section(string heading, params string[] lines)
    {
        if (lines.Length > 0)
        {
            Terminal.Heading(heading);
            Array.ForEach(lines, line => Terminal.Line($"  {line}"));
        }
    }
}
