namespace ExamPlatform.Scoring;

/// <summary>Scores any timetable from scratch. It is the only judge, so it shares no cost code with the solver.</summary>
internal static class Evaluator
{
    public const int BreachesListedPerRule = 20;

    public static Score Score(Problem problem, Timetable timetable, int version = ScoringVersion.Current)
    {
        var criteria = Criteria.Of(problem);
        var layout = new Layout(problem, timetable, version);
        return Check(layout, layout.Seated ? criteria.HardRules.Concat(criteria.ExamDayRules) : criteria.HardRules) with
        {
            Costs = Measure.Totals(criteria.Costs, layout),
            Concessions = Measure.Totals(criteria.Concessions, layout),
            Students = problem.Students.Count(student => student.Exams.Length > 0),
        };
    }

    /// <summary>A score with only the breaches of these rules in it.</summary>
    public static Score Check(Layout layout, IEnumerable<Check> checks)
    {
        var (none, broken, breaches) = (new Dictionary<string, long>(), new Dictionary<string, long>(), new List<Breach>());
        foreach (var rule in checks.GroupBy(check => check.Name))
        {
            var found = rule.SelectMany(check => check.Find(layout).Select(breach => (check, breach))).ToList();
            if (found.Count > 0)
            {
                broken[rule.Key] = found.Sum(entry => entry.breach.Count);
                breaches.AddRange(Breaches.Describe(layout.Problem, found).Take(rule.First().MostListed));
            }
        }

        return new Score(none, none, broken, Students: 0) { Breaches = [.. breaches], Version = layout.Version };
    }
}
