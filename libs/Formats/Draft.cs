namespace ExamPlatform.Formats;

/// <summary>What a reader made of its files. After an error it serves only to check the tables that refer to it.</summary>
internal sealed record Draft(Problem Problem, StudentIdentity[] Students)
{
    /// <summary>
    /// Given by a reader that knows codes which the problem lacks, because their rows were left out or refused.
    /// </summary>
    public CodeBook? Exams { get; init; }

    public CodeBook? Rooms { get; init; }

    /// <summary>Whether slots may be missing, so that naming one which is not there need be no further mistake.</summary>
    public bool SlotsInDoubt { get; init; }

    public Dates? Dates { get; init; }
}
