using System.CommandLine;
using System.Text.RegularExpressions;

namespace ExamPlatform.Cli.Tests;

public sealed class CommandBaselineTests
{
    [Fact]
    public void Every_command_keeps_its_arguments_flags_aliases_and_choices() =>
        Baseline.Commands.AssertMatches([.. Describe(Verbs.Root(), "exams")], _ => true);

    [Fact]
    public void Every_command_with_json_has_its_fields_recorded() => Assert.Empty(
        Baseline.Commands.Lines.Where(line => line.Contains(": --json ")).Select(line => Baseline.CommandOf(line))
            .Except(Baseline.JsonFields.Lines.Select(line => $"exams {Baseline.CommandOf(line)}")));

    private static IEnumerable<string> Describe(Command command, string path)
    {
        string[] facts =
        [
            "command",
            .. command.Aliases.Select(alias => $"alias {alias}"),
            .. command.Arguments.Select((argument, at) =>
                $"argument {at + 1} {argument.Name} takes {Values(argument.Arity, argument.ValueType)}"),
            .. command.Options.SelectMany(Describe),
        ];
        return facts.Select(fact => $"{path}: {fact}")
            .Concat(command.Subcommands.SelectMany(subcommand => Describe(subcommand, $"{path} {subcommand.Name}")));
    }

    private static IEnumerable<string> Describe(Option option) =>
    [
        $"{option.Name} takes {Values(option.Arity, option.ValueType)}{(option.Required ? ", required" : "")}",
        .. option.Aliases.Select(alias => $"{option.Name} alias {alias}"),
        .. Choices(option).Select(choice => $"{option.Name} choice {choice}"),
    ];

    private static string Values(ArgumentArity arity, Type type) =>
        $"{arity.MinimumNumberOfValues}..{(arity.MaximumNumberOfValues > 1 ? "n" : $"{arity.MaximumNumberOfValues}")} "
        + (Nullable.GetUnderlyingType(type) ?? type.GetElementType() ?? type).Name;

    /// <summary>An option with a fixed set of values lists them when it refuses another: "must be a, b or c."</summary>
    private static string[] Choices(Option option)
    {
        var command = option.Parents.OfType<Command>().First();
        var errors = command.Parse([option.Name, "?"]).Errors.Select(error => error.Message);
        var listed = Regex.Match(string.Join('\n', errors), @"must be ((?:\S+, )*\S+ or \S+)\.$", RegexOptions.Multiline);
        return listed.Groups[1].Value.Split([", ", " or "], StringSplitOptions.RemoveEmptyEntries);
    }
}
