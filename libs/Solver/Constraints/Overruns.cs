namespace ExamPlatform.Solver;

/// <summary>
/// Clashes between slots that do not start together: an exam of another calendar, or one with extra time, is still running.
/// They depend on the two exams' lengths, so each is a constraint on its own pair of exams.
/// </summary>
internal static class Overruns
{
    public static void Add(Problem problem, Constraints constraints)
    {
        if (problem.Slots.All(slot => slot.Start is null))
        {
            return;
        }

        var kinds = problem.Exams.DistinctBy(exam => (exam.Calendar, exam.Minutes)).ToArray();
        var kindOf = Array.ConvertAll(
            problem.Exams,
            exam => Array.FindIndex(kinds, kind => kind.Calendar == exam.Calendar && kind.Minutes == exam.Minutes));

        // For each two durations, the pairs of exams that someone sits for that long; null where no two slots could overlap.
        var atRisk = new Dictionary<(Duration, Duration), HashSet<(int, int)>?>();
        foreach (var student in problem.Students)
        {
            for (var later = 1; later < student.Exams.Length; later++)
            {
                for (var earlier = 0; earlier < later; earlier++)
                {
                    var (first, second) = (student.Exams[earlier], student.Exams[later]);
                    var durations = (DurationOf(student, first), DurationOf(student, second));
                    if (!atRisk.TryGetValue(durations, out var pairs))
                    {
                        var overruns = Overrun(durations.Item1, durations.Item2);
                        atRisk[durations] = pairs = problem.Slots.Any(a => problem.Slots.Any(b => overruns(a, b))) ? [] : null;
                    }

                    pairs?.Add((first, second));
                }
            }
        }

        foreach (var ((first, second), pairs) in atRisk)
        {
            if (pairs is not null)
            {
                constraints.AddPairs(pairs, null, Overrun(first, second));
            }
        }

        Duration DurationOf(Student student, int exam) => student.AccommodationIn(exam) is { } granted
            ? new Duration(kindOf[exam], granted.ExtraPercent, granted.ExtraMinutes)
            : new Duration(kindOf[exam], 0, 0);

        Func<Slot, Slot, bool> Overrun(Duration first, Duration second)
        {
            var (firstExam, firstExtra) = (kinds[first.Kind], first.ExtraTime());
            var (secondExam, secondExtra) = (kinds[second.Kind], second.ExtraTime());
            return (one, other) =>
                Math.Abs(one.Day - other.Day) <= 1
                && !SlotTiming.StartTogether(one, other)
                && one.Takes(firstExam) && other.Takes(secondExam)
                && SlotTiming.Overlap(
                    one, SlotTiming.MinutesFor(firstExtra, firstExam, one), other,
                    SlotTiming.MinutesFor(secondExtra, secondExam, other));
        }
    }

    /// <summary>All that decides how long a student sits an exam.</summary>
    /// <param name="Kind">Exams of one calendar and length are of one kind.</param>
    private readonly record struct Duration(int Kind, int ExtraPercent, int ExtraMinutes)
    {
        public Accommodation ExtraTime() => new() { ExtraPercent = ExtraPercent, ExtraMinutes = ExtraMinutes };
    }
}
