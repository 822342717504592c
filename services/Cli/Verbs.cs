using System.CommandLine.Help;

namespace ExamPlatform.Cli;

/// <summary>Every command, in the order and under the headings of the help.</summary>
internal static class Verbs
{
    public static (string Heading, Verb[] Verbs)[] Groups { get; } =
    [
        ("Make a timetable", [DemoCommand.Verb, SolveCommand.Verb, CancelCommand.Verb, CheckCommand.Verb]),
        ("Prepare the data", [InitCommand.Verb, GenerateCommand.Verb, ValidateCommand.Verb, ImportCommand.Verb]),
        ("Read it", [ListCommand.Verb, ShowCommand.Verb, PersonCommands.Student, PersonCommands.Invigilator, ExportCommand.Verb]),
        ("Ask why", [ExplainCommand.Verb, AlternativesCommand.Verb, WorstOffCommand.Verb, ObstaclesCommand.Verb]),
        ("Change it", [MoveCommands.Move, MoveCommands.Pin, MoveCommands.Unpin, ApplyCommand.Verb, RevertCommand.Verb]),
        ("Publish and audit it", [PublishCommand.Verb, HistoryCommand.Verb, DiffCommand.Verb, VerifyCommand.Verb]),
        ("Operate", [ServeCommand.Verb, ParkedCommands.List, EraseCommand.Verb, BackupCommands.Backup, BackupCommands.Restore]),
    ];

    public static Command Root()
    {
        var root = new Command("exams", "Turns enrolments into an exam timetable, and keeps a history of every change.")
        {
            new HelpOption("--help", "-h") { Action = new Help(), Description = "Show this help." },
            new VersionOption(),
        };
        Array.ForEach([.. Groups.SelectMany(group => group.Verbs)], root.Subcommands.Add);
        return root;
    }
}
