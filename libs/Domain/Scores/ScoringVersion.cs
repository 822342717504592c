namespace ExamPlatform.Domain;

/// <summary>
/// The editions of the evaluator. A revision records the one that scored it, and is verified by that one for ever. So a change
/// to the score of any existing problem takes a new version, and applies only from that version on.
/// </summary>
internal static class ScoringVersion
{
    /// <summary>Release 1.0.0's, which recorded none.</summary>
    public const int First = 1;

    public const int Current = First;
}
