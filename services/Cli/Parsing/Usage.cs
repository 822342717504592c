using System.CommandLine.Parsing;

namespace ExamPlatform.Cli;

/// <summary>Says what is wrong with a command line, and how the command is used.</summary>
internal static class Usage
{
    public static string Of(Command command) =>
        string.Join(' ', [PathOf(command), .. command.Arguments.Select(Syntax), "[options]"]);

    public static Exit Refuse(ParseResult line)
    {
        var command = line.CommandResult.Command;
        Terminal.Error(Fault(line, command));
        if (command is Verb)
        {
            Terminal.Note($"Usage: {Of(command)}");
        }

        Terminal.Note($"Run '{PathOf(command)} --help' for {(command is Verb ? "its options and examples" : "the commands")}.");
        return Exit.Refused;
    }

    private static string Fault(ParseResult line, Command command) => (line.UnmatchedTokens, line.Errors[0]) switch
    {
        ([['-', ..] option, ..], _) when command is Verb =>
            $"There is no option {option}.{Formats.Labels.Suggest(option, command.Options.Select(known => known.Name))}",
        ([['-', ..] option, ..], _) => $"Name a command before {option}.",
        ([var word, ..], _) when command.Subcommands.Count > 0 =>
            $"There is no command '{word}'.{Formats.Labels.Suggest(word, command.Subcommands.Select(known => known.Name))}",
        (_, { SymbolResult: ArgumentResult { Tokens: [], Parent: CommandResult } missing }) =>
            $"{missing.Argument.Name} is missing.",
        (_, { SymbolResult: OptionResult { Tokens: [], Implicit: false } bare }) => $"{bare.Option.Name} needs a value.",
        (_, var error) => error.Message,
    };

    private static string Syntax(Argument argument) => argument.Arity switch
    {
        { MaximumNumberOfValues: > 1, MinimumNumberOfValues: 0 } => $"[{argument.Name}...]",
        { MaximumNumberOfValues: > 1 } => $"{argument.Name}...",
        { MinimumNumberOfValues: 0 } => $"[{argument.Name}]",
        _ => argument.Name,
    };

    private static string PathOf(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{PathOf(parent)} {command.Name}" : command.Name;
}
