using ExamPlatform.ExamDay;

namespace ExamPlatform.Solver;

/// <summary>The constraints that come from a problem's slots, exams and settings, and not from its rules table.</summary>
internal static class BuiltInConstraints
{
    public static void Add(Problem problem, Constraints constraints)
    {
        var exams = Enumerable.Range(0, problem.Exams.Length).ToArray();
        constraints.Slots.Add(exams, weight: 1, slot => problem.Slots[slot].Penalty);
        foreach (var alike in exams.GroupBy(exam => (problem.Exams[exam].Calendar, problem.Exams[exam].Minutes)))
        {
            constraints.Slots.Add(alike, weight: null, slot => !problem.Slots[slot].Takes(problem.Exams[alike.First()]));
        }

        if (problem.Settings.ThreeInARow == ThreeInARow.Barred)
        {
            constraints.Loads.Add(ThreeInARowLoad.Of(constraints));
        }

        if (problem.Settings.Invigilation.OwnExam == OwnExam.Must)
        {
            LecturerConstraints.Add(problem, constraints);
        }

        foreach (var (exam, slots) in LongExams.Stranded(problem).Where(stranded => stranded.Slots.Length > 0))
        {
            constraints.Unstaffed.Add([exam], weight: 1, slots.Contains);
        }

        Overruns.Add(problem, constraints);
    }
}
