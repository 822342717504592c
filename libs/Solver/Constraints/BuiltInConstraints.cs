namespace ExamPlatform.Solver;

/// <summary>The constraints that come from a problem's slots, exams and settings, and not from its rules table.</summary>
internal static class BuiltInConstraints
{
    private const int SoleLecturerWeight = 1 << 13;

    public static void Add(Problem problem, Constraints constraints)
    {
        var exams = Enumerable.Range(0, problem.Exams.Length).ToArray();
        constraints.Slots.Add(exams, weight: 1, slot => problem.Slots[slot].Penalty);
        foreach (var alike in exams.GroupBy(exam => (problem.Exams[exam].Calendar, problem.Exams[exam].Minutes)))
        {
            constraints.Slots.Add(alike, weight: null, slot => !problem.Slots[slot].Takes(problem.Exams[alike.First()]));
        }

        if (problem.Settings.Invigilation.OwnExam == OwnExam.Must)
        {
            // Exams with the same sole lecturer are kept apart, so that the roster can have that lecturer at each. The
            // constraint is not hard, because such exams can also share a room.
            var index = ProblemIndex.Of(problem);
            var pairs = exams.Where(exam => index.Lecturers(exam).Count() == 1).GroupBy(exam => index.Lecturers(exam).Single())
                .SelectMany(taught => Constraints.PairsOf([.. taught]));
            constraints.AddPairs(pairs, SoleLecturerWeight, SlotTiming.StartTogether, searchOnly: true);
        }

        if (problem.Settings.ThreeInARow == ThreeInARow.Barred)
        {
            constraints.Loads.Add(instance => new ThreeInARowLoad(instance));
        }
        else if (problem.Settings.ThreeInARow == ThreeInARow.BarredAsPrinted)
        {
            constraints.Loads.Add(instance => new ThreeAsPrintedLoad(instance));
        }

        Overruns.Add(problem, constraints);
    }
}
