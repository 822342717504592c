namespace ExamPlatform.Scoring;

/// <summary>Scores any timetable from scratch. It is the only judge, so it shares no cost code with the solver.</summary>
internal static class Evaluator
{
    public const int BreachesListedPerRule = 20;

    public static Score Score(Problem problem, Timetable timetable)
    {
        var rulebook = Rulebook.Of(problem);
        var layout = new Layout(problem, timetable);
        var broken = new Dictionary<string, long>();
        var breaches = new List<Breach>();
        var checks = layout.Seated ? rulebook.HardRules.Concat(rulebook.ExamDayRules) : rulebook.HardRules;
        foreach (var rule in checks.GroupBy(check => check.Name))
        {
            var found = rule.SelectMany(check => check.Find(layout).Select(violation => (check, violation))).ToList();
            if (found.Count > 0)
            {
                broken[rule.Key] = found.Sum(entry => entry.violation.Count);
                breaches.AddRange(Breaches.Describe(problem, found).Take(rule.First().MostListed));
            }
        }

        var students = problem.Students.Count(student => student.Exams.Length > 0);
        return new Score(Measure.Totals(rulebook.Costs, layout), Measure.Totals(rulebook.Concessions, layout), broken, students)
        {
            Breaches = [.. breaches],
        };
    }
}
