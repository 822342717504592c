namespace ExamPlatform.Solver;

/// <summary>
/// Where lecturers must invigilate their own exams, these keep an exam to slots in which one of them can. They are not hard,
/// because an exam without its lecturer is better than an exam left out.
/// </summary>
internal static class LecturerConstraints
{
    private const int Weight = Constraints.UnstaffedWeight;

    public static void Add(Problem problem, Constraints constraints)
    {
        var index = ProblemIndex.Of(problem);
        var lecturers = problem.Exams.Select((_, exam) => index.Lecturers(exam).Distinct().ToArray()).ToArray();
        var exams = Enumerable.Range(0, lecturers.Length).Where(exam => lecturers[exam].Length > 0).ToArray();
        foreach (var exam in exams)
        {
            constraints.Unstaffed.Add([exam], weight: 1, slot => index.LecturersAvailable(exam, slot) is []);
        }

        var taught = exams.Where(exam => lecturers[exam].Length == 1).GroupBy(exam => lecturers[exam][0]).ToArray();
        var pairs = taught.SelectMany(own => Constraints.PairsOf([.. own]));
        constraints.AddPairs(pairs, Weight, SlotTiming.StartTogether, searchOnly: true);

        var days = Window.OfDays(problem.Slots, 1);
        constraints.Loads.AddRange(taught.GroupBy(
            own => problem.Staff[own.Key].DutiesPerDay ?? problem.Settings.Invigilation.DutiesPerDay,
            (limit, alike) => new LoadConstraint(alike.Select(own => own.ToArray()), days, limit, Weight) { SearchOnly = true }));
    }
}
