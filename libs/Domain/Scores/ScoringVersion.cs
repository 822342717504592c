namespace ExamPlatform.Domain;

/// <summary>
/// The editions of the evaluator. A revision records the one that scored it, and is verified by that one for ever. So a change
/// to the score of any existing problem takes a new version, and applies only from that version on.
/// </summary>
internal static class ScoringVersion
{
    /// <summary>Release 1.0.0's, which recorded none.</summary>
    public const int First = 1;

    /// <summary>
    /// Closures and absences are judged by when an exam really ends. Rooms opened, duties needed and exams without a lecturer are
    /// counted.
    /// </summary>
    public const int Second = 2;

    public const int Current = Second;
}
