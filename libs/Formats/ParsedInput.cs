namespace ExamPlatform.Formats;

/// <summary>What a reader made of its files. After an error it serves only to check the tables that refer to it.</summary>
internal sealed record ParsedInput(Problem Problem, StudentIdentity[] Students)
{
    /// <summary>
    /// Also has the codes of rows that were left out or refused. Null if the problem has every known code.
    /// </summary>
    public CodeBook? Exams { get; init; }

    public CodeBook? Rooms { get; init; }

    /// <summary>Whether the slots could not all be read, in which case an unknown slot is not reported again.</summary>
    public bool SlotsIncomplete { get; init; }

    public Dates? Dates { get; init; }
}
