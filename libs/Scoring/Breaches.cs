namespace ExamPlatform.Scoring;

internal static class Breaches
{
    /// <summary>Students who suffer the same thing are told of in one breach.</summary>
    public static IEnumerable<Breach> Describe(Problem problem, IEnumerable<(Check Check, Violation Violation)> found) =>
        found
            .GroupBy(entry => (entry.Check.Name, Message: Sentence(entry.Check, entry.Violation)), entry => entry.Violation)
            .Select(same => new Breach(same.Key.Name, same.Key.Message)
            {
                Exams = [.. same.SelectMany(violation => violation.Exams).Distinct().Select(exam => problem.Exams[exam].Code)],
                Students = [.. same.SelectMany(violation => violation.Students).Distinct().Order()],
            });

    private static string Sentence(Check check, Violation violation) =>
        FormattableString.Invariant(violation.Message) + (check.Rule is { Source: [_, ..] source } ? $" ({source})." : ".");
}
