namespace ExamPlatform.Scoring;

/// <summary>Shares the change in raw cost between two timetables of one problem among the exams that moved.</summary>
internal static class Attribution
{
    /// <summary>
    /// One entry for each exam whose slot or rooms differ, in order of position. The deltas add up exactly. The moves are
    /// evaluated one after another, first to last and then last to first, and each exam gets the mean: so what two moved exams
    /// do to each other is shared evenly, whichever comes first.
    /// </summary>
    public static (int Exam, long Delta)[] Of(
        Problem problem, Timetable before, Timetable after, int version = ScoringVersion.Current)
    {
        var (from, to) = (new Layout(problem, before), new Layout(problem, after));
        var (old, now) = (Judged(from), Judged(to));
        int[] changed = [.. Enumerable.Range(0, old.Length).Where(exam => old[exam] != now[exam])];
        var twice = new long[old.Length];
        foreach (var order in new[] { changed, Enumerable.Reverse(changed) })
        {
            var layout =
                new Layout(problem, new Timetable(old) { Seats = Array.ConvertAll(old, _ => Array.Empty<Seat>()) }, version);
            foreach (var exam in order)
            {
                twice[exam] += layout.MoveAndMeasure(exam, now[exam], Criteria.Of(problem).Costs).Values.Sum();
            }
        }

        // The doubled deltas have an even sum, so rounding the odd ones up and down by turns loses nothing.
        var rounding = 1;
        foreach (var exam in changed.Where(exam => twice[exam] % 2 != 0))
        {
            twice[exam] += rounding;
            rounding = -rounding;
        }

        return Array.ConvertAll(changed, exam => (exam, twice[exam] / 2));
    }

    /// <summary>Without the shares that the evaluator does not look at, since only one of the two may have seats.</summary>
    private static Placement?[] Judged(Layout layout) =>
        [.. layout.Exams().Select(exam => layout[exam] is { } at ? new Placement(at.Slot, [.. layout.Shares(exam)]) : null)];
}
