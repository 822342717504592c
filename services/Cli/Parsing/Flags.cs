namespace ExamPlatform.Cli;

/// <summary>The arguments and options that many commands share.</summary>
internal static class Flags
{
    public static Argument<string> Timetable { get; } = Parsers.Positional("NAME", "The timetable.", Parsers.TimetableId);

    public static Argument<string> Exam { get; } = Parsers.Positional("EXAM", "Any of the exam's codes.");

    public static Option<string> Revision { get; } = Parsers.Text(
        "--revision", "REVISION", $"Which revision: {Parsers.Revisions}. The latest by default.", Parsers.Revision, "--at");

    public static Option<bool> Json { get; } = new("--json") { Description = "Print the result as JSON." };

    public static Option<string> Data { get; } =
        Parsers.Text("--data", "DIR", "The folder of the embedded store. By default $EXAMS_DATA, or else one in your home.");

    public static Option<string> Server { get; } =
        Parsers.Text("--server", "URL", "The gRPC address of a running platform. By default $EXAMS_SERVER.");

    public static Option<string> Token { get; } =
        Parsers.Text("--token", "TOKEN", "A bearer token for a platform that asks for one. By default $EXAMS_TOKEN.");

    public static Option<string> Reason { get; } = Parsers.Text("--reason", "TEXT", "Why, for the history.");

    /// <summary>For every command that is a client of the platform.</summary>
    public static Option[] Client { get; } = [Json, Data, Server, Token];
}
