namespace ExamPlatform.Cli;

/// <summary>People script against these numbers.</summary>
internal enum Exit
{
    Done = 0,

    /// <summary>No feasible timetable, a broken hard rule or a failed verification.</summary>
    Failed = 1,

    /// <summary>Bad input or usage, or anything else that kept the command from an answer.</summary>
    Refused = 2,
}

/// <summary>Ends a command with a message for the user.</summary>
internal sealed class CommandException(string message, Exit exit = Exit.Refused) : Exception(message)
{
    public Exit Exit => exit;
}
