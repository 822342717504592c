namespace ExamPlatform.Solver;

/// <summary>
/// Clashes between slots that do not start together: an exam of another calendar, or one with extra time, is still running.
/// They depend on the two exams' lengths, so each is a rule between its own pair.
/// </summary>
internal static class Overruns
{
    public static void Add(Problem problem, Demands demands)
    {
        if (problem.Slots.All(slot => slot.Start is null))
        {
            return;
        }

        var kinds = problem.Exams.DistinctBy(exam => (exam.Calendar, exam.Minutes)).ToArray();
        var kindOf = Array.ConvertAll(
            problem.Exams,
            exam => Array.FindIndex(kinds, kind => kind.Calendar == exam.Calendar && kind.Minutes == exam.Minutes));
        foreach (var alike in problem.Students.GroupBy(s => (s.Accommodation?.ExtraPercent, s.Accommodation?.ExtraMinutes)))
        {
            var anyOfThem = alike.First();
            var pairs = new Dictionary<(int, int), HashSet<(int, int)>?>();
            foreach (var student in alike)
            {
                for (var second = 1; second < student.Exams.Length; second++)
                {
                    for (var first = 0; first < second; first++)
                    {
                        var key = (kindOf[student.Exams[first]], kindOf[student.Exams[second]]);
                        if (!pairs.TryGetValue(key, out var atRisk))
                        {
                            var overruns = Overrun(anyOfThem, kinds[key.Item1], kinds[key.Item2]);
                            pairs[key] = atRisk = problem.Slots.Any(a => problem.Slots.Any(b => overruns(a, b))) ? [] : null;
                        }

                        atRisk?.Add((student.Exams[first], student.Exams[second]));
                    }
                }
            }

            foreach (var ((first, second), atRisk) in pairs)
            {
                if (atRisk is not null)
                {
                    demands.AddPairs(atRisk, null, Overrun(anyOfThem, kinds[first], kinds[second]));
                }
            }
        }
    }

    private static Func<Slot, Slot, bool> Overrun(Student student, Exam first, Exam second) => (one, other) =>
        Math.Abs(one.Day - other.Day) <= 1
        && !Clock.StartTogether(one, other)
        && RuleBook.Takes(one, first.Calendar, first.Minutes)
        && RuleBook.Takes(other, second.Calendar, second.Minutes)
        && Clock.Overlap(one, Clock.MinutesFor(student, first, one), other, Clock.MinutesFor(student, second, other));
}
