namespace ExamPlatform.Scoring;

/// <summary>Finds exams that must start together, by same-slot rules or by having the same one slot left, and cannot.</summary>
internal static class Coincidences
{
    /// <param name="openSlots">For each exam, the slots that it could take if it were the only exam.</param>
    public static IEnumerable<Obstacle> Refute(Problem problem, int[][] openSlots)
    {
        var rules = Criteria.Of(problem).HardRules;
        var naming = Check.ByExam(rules);
        var tied = rules.OfType<SameSlotCheck>().Select(check => check.Exams);
        var fixedTogether = Enumerable.Range(0, openSlots.Length).Where(exam => openSlots[exam].Length == 1)
            .GroupBy(exam => openSlots[exam][0], (_, exams) => exams.ToArray());
        foreach (var exams in LinkedExams.Of(tied.Concat(fixedTogether)))
        {
            var byStudent = SharedByTwo(exams, exam => ProblemIndex.Of(problem).Enrolled(exam).Select(student => student.Key));
            foreach (var pair in byStudent)
            {
                var reason = $"have {Phrases.Count(Common(pair.Key), "student")} in common";
                yield return Proof([pair.Key.First, pair.Key.Second], reason, [pair.First()], rules.OfType<Clash>());
            }

            foreach (var pair in SharedByTwo(exams, exam => naming[exam].OfType<DifferentSlotsCheck>()))
            {
                yield return Proof([pair.Key.First, pair.Key.Second], "must also be in different slots", [], pair);
            }

            if (exams.All(exam => openSlots[exam] is not []) && !HaveCommonStart(exams))
            {
                yield return Proof(
                    exams, "have no start time in common", [], exams.SelectMany(exam => naming[exam]).Where(OnSlots));
            }

            Obstacle Proof(int[] named, string reason, int[] students, IEnumerable<Check> broken)
            {
                // Of the exams that are fixed in one slot, only those in the proof or tied to it by a rule matter.
                var involved = LinkedExams.Of(tied.Append(named)).First(linked => linked.Contains(named[0]));
                var ties = involved.SelectMany(exam => naming[exam].Where(
                    check => check is SameSlotCheck || (openSlots[exam].Length == 1 && OnSlots(check))));
                var codes = Array.ConvertAll(named, exam => problem.Exams[exam].Code);
                return Prover.Proof(
                    $"{Phrases.List(codes)} must start together, but {reason}", codes, students, broken.Concat(ties));
            }
        }

        int Common((int First, int Second) pair) =>
            ProblemIndex.Of(problem).Enrolled(pair.First).Count(student => student.Exams.Contains(pair.Second));

        bool HaveCommonStart(int[] exams) => openSlots[exams[0]].Any(slot => exams.All(
            exam => openSlots[exam].Any(other => SlotTiming.StartTogether(problem.Slots[slot], problem.Slots[other]))));
    }

    private static bool OnSlots(Check check) => check.Rule is AllowedSlots or BarredSlots;

    /// <summary>The things that two of the exams both have, by the pair of exams.</summary>
    private static ILookup<(int First, int Second), T> SharedByTwo<T>(int[] exams, Func<int, IEnumerable<T>> thingsOf)
        where T : notnull
    {
        var firstExamWith = new Dictionary<T, int>();
        return exams.SelectMany(thingsOf, (exam, thing) => (Exam: exam, Thing: thing))
            .Where(met => !firstExamWith.TryAdd(met.Thing, met.Exam))
            .ToLookup(met => (firstExamWith[met.Thing], met.Exam), met => met.Thing);
    }
}
