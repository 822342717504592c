namespace ExamPlatform.Scoring;

/// <summary>
/// A way to prove that some exams cannot all be placed under some hard rules, even with every other exam gone. Taking exams
/// away never breaks a rule, so the whole problem then has no timetable either.
/// </summary>
internal abstract class ProofMethod
{
    /// <summary>Null when it proves nothing, which does not mean that the exams can be placed.</summary>
    public abstract Refutation? Refute(int[] exams, Check[] rules);
}

/// <param name="Reason">A sentence without its full stop.</param>
/// <param name="Ties">Sets of exams that the proof needs some student to sit together.</param>
internal sealed record Refutation(string Reason, IEnumerable<int[]> Ties);
