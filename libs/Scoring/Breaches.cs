namespace ExamPlatform.Scoring;

internal static class Breaches
{
    /// <summary>Breaches with the same message become one, which lists all their students.</summary>
    public static IEnumerable<Breach> Describe(Problem problem, IEnumerable<(Check Check, FoundBreach Breach)> found) =>
        found
            .GroupBy(entry => (entry.Check.Name, Message: Sentence(entry.Check, entry.Breach)), entry => entry.Breach)
            .Select(same => new Breach(same.Key.Name, same.Key.Message)
            {
                Exams = [.. same.SelectMany(breach => breach.Exams).Distinct().Select(exam => problem.Exams[exam].Code)],
                Students = [.. same.SelectMany(breach => breach.Students).Distinct().Order()],
            });

    private static string Sentence(Check check, FoundBreach breach) =>
        FormattableString.Invariant(breach.Message) + (check.Rule is { Source: [_, ..] source } ? $" ({source})." : ".");
}
