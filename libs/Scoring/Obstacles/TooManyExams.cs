namespace ExamPlatform.Scoring;

/// <summary>Counts exams that must all be apart against the start times that they have between them.</summary>
internal sealed class TooManyExams(Layout layout, ExamDomains domains) : ProofMethod
{
    public override Refutation? Refute(int[] exams, Check[] rules)
    {
        int[][] pairs = [.. from first in exams from second in exams where first < second select new[] { first, second }];
        if (pairs.Length == 0 || !pairs.All(pair => layout.ConflictMatrix.ShareStudents(pair[0], pair[1])))
        {
            return null;
        }

        int[] slots = [.. exams.SelectMany(exam => domains.Slots(exam, rules)).Distinct().Order()];
        var codes = layout.Codes(exams.Order());
        if (layout.Index.Enrolled(exams[0]).Any(student => exams.All(student.Exams.Contains)))
        {
            var most = MostForOneStudent(slots, rules, exams.Length);
            return exams.Length > most
                ? new($"One student sits {codes}, but the slots open to them let a student sit at most {most}", [exams])
                : null;
        }

        var starts = slots.DistinctBy(layout.Index.StartOf).Count();
        return exams.Length > starts && rules.Any(check => check is Clash)
            ? new($"Every two of {codes} share a student, but they have only {Phrases.Count(starts, "start time")}", pairs)
            : null;
    }

    /// <summary>Filling each day in turn is the best that can be done under limits on runs of days.</summary>
    private int MostForOneStudent(int[] slots, Check[] rules, int wanted)
    {
        MostExams[] limits = [.. rules.Select(check => check.Rule).OfType<MostExams>()];
        var sat = new List<(int Day, int Exams)>();
        foreach (var day in slots.GroupBy(slot => layout.Problem.Slots[slot].Day).OrderBy(day => day.Key))
        {
            var allowed = limits.Select(limit =>
                limit.Limit - sat.Where(past => day.Key - past.Day < limit.Days).Sum(past => past.Exams));
            sat.Add((day.Key, allowed.Append(rules.Any(check => check is Clash) ? MostInDay([.. day], rules) : wanted).Min()));
        }

        return sat.Sum(day => day.Exams);
    }

    private int MostInDay(int[] positions, Check[] rules)
    {
        var slots = Array.ConvertAll(positions, slot => layout.Problem.Slots[slot]);
        var most = positions.DistinctBy(layout.Index.StartOf).Count();
        if (rules.Any(check => check is ThreeConsecutive or ThreeConsecutiveAsPrinted) && most == slots.Length)
        {
            // One of every three in a run must stay free.
            for (var (next, run) = (1, 1); next < slots.Length; next++)
            {
                run = SlotTiming.Consecutive(slots[next - 1], slots[next]) ? run + 1 : 1;
                most -= run % 3 == 0 ? 1 : 0;
            }
        }

        var gaps = rules.Select(check => check.Rule).OfType<MinimumGap>().Where(_ => slots.All(slot => slot.Start is not null));
        return gaps.Select(gap => MostWithGap(slots, gap.Minutes)).Append(most).Min();
    }

    private static int MostWithGap(Slot[] slots, int minutes)
    {
        var (count, free) = (0, DateTime.MinValue);
        foreach (var slot in slots.OrderBy(slot => slot.Start!.Value.AddMinutes(slot.Minutes)).Where(slot => slot.Start >= free))
        {
            (count, free) = (count + 1, slot.Start!.Value.AddMinutes(slot.Minutes + minutes));
        }

        return count;
    }
}
