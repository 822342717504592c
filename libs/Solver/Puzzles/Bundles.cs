namespace ExamPlatform.Solver;

/// <summary>Joins exams that must share a slot, since no move of one alone could keep the rule.</summary>
internal static class Bundles
{
    /// <summary>
    /// Exams that cannot be in one slot stay apart, as do fixed ones. Their rule then stands between them like any other,
    /// and at most the exams at fault end up unplaced. Equation 9 as printed counts exams, so under it none are joined.
    /// </summary>
    public static IEnumerable<(int[] Exams, int[] Slots)> Gather(
        Problem problem, Demands demands, int[][] openSlots, bool[] isFixed)
    {
        var index = ProblemIndex.Of(problem);
        var bundleOf = openSlots.Select((slots, exam) => new Bundle([exam], slots)).ToArray();
        var pairsOf = demands.Pairs.Where(pair => pair.Weight is null).ToLookup(pair => pair.First);
        foreach (var (first, second) in problem.Settings.ThreeInARow == ThreeInARow.BarredAsPrinted ? [] : demands.Together)
        {
            var (one, other) = (bundleOf[first], bundleOf[second]);
            if (ReferenceEquals(one, other) || isFixed[first] || isFixed[second] || Keys(one).Intersect(Keys(other)).Any())
            {
                continue;
            }

            int[] exams = [.. one.Exams, .. other.Exams];
            var inside = exams.SelectMany(exam => pairsOf[exam]).Where(pair => exams.Contains(pair.Second)).ToArray();
            int[] slots = [.. one.Slots.Intersect(other.Slots).Where(slot => inside.All(pair => pair.Broken[slot, slot] == 0))];
            if (slots.Length > 0)
            {
                var joined = new Bundle(exams, slots);
                Array.ForEach(exams, exam => bundleOf[exam] = joined);
            }
        }

        return bundleOf.Distinct().Where(bundle => bundle.Slots.Length > 0).Select(bundle => (bundle.Exams, bundle.Slots));

        IEnumerable<int> Keys(Bundle bundle) => bundle.Exams.SelectMany(index.Enrolled).Select(student => student.Key);
    }

    private sealed record Bundle(int[] Exams, int[] Slots);
}
