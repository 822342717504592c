namespace ExamPlatform.Scoring;

/// <summary>Scores any timetable from scratch. It is the only judge, so it shares no cost code with the solver.</summary>
internal static class Evaluator
{
    public const int BreachesListedPerRule = 20;

    public static Score Score(Problem problem, Timetable timetable, int version = ScoringVersion.Current)
    {
        var criteria = Criteria.Of(problem);
        var layout = new Layout(problem, timetable, version);
        var broken = new Dictionary<string, long>();
        var breaches = new List<Breach>();
        var checks = layout.Seated ? criteria.HardRules.Concat(criteria.ExamDayRules) : criteria.HardRules;
        foreach (var rule in checks.GroupBy(check => check.Name))
        {
            var found = rule.SelectMany(check => check.Find(layout).Select(breach => (check, breach))).ToList();
            if (found.Count > 0)
            {
                broken[rule.Key] = found.Sum(entry => entry.breach.Count);
                breaches.AddRange(Breaches.Describe(problem, found).Take(rule.First().MostListed));
            }
        }

        var students = problem.Students.Count(student => student.Exams.Length > 0);
        return new Score(Measure.Totals(criteria.Costs, layout), Measure.Totals(criteria.Concessions, layout), broken, students)
        {
            Breaches = [.. breaches],
            Version = layout.Version,
        };
    }
}
