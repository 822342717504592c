using ExamPlatform.ExamDay;

namespace ExamPlatform.Scoring.Tests;

internal static class FirstFit
{
    /// <summary>
    /// A second calendar's exams and then the largest, each in the first slot that takes it. The solver is left out, so that
    /// tuning it cannot change the tests that start from this.
    /// </summary>
    public static Timetable Place(Problem problem)
    {
        var (layout, rules) = (new Layout(problem, Timetable.Empty(problem)), Criteria.Of(problem).HardRules);
        var timetable = Timetable.Empty(problem);
        var mainLast = layout.Exams().OrderBy(exam => problem.Exams[exam].Calendar == "");
        foreach (var exam in mainLast.ThenByDescending(layout.Index.Headcount))
        {
            var planner = new MovePlanner(problem, timetable, exam);
            var placement =
                Enumerable.Range(0, problem.Slots.Length).Where(slot => problem.Slots[slot].Takes(problem.Exams[exam]))
                .Select(slot => planner.PlaceIn(slot)).FirstOrDefault(placement => layout.Admits(exam, placement, rules));
            layout.Move(exam, placement);
            timetable = timetable.With(exam, placement);
        }

        return timetable;
    }
}
