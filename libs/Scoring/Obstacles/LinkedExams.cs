namespace ExamPlatform.Scoring;

internal static class LinkedExams
{
    /// <summary>Joins the sets that have an exam in common: the connected components.</summary>
    public static IEnumerable<int[]> Of(IEnumerable<int[]> sets)
    {
        var setsOf = sets.SelectMany(set => set, (set, exam) => (Exam: exam, Set: set)).ToLookup(at => at.Exam, at => at.Set);
        var (examsSeen, setsSeen) = (new HashSet<int>(), new HashSet<int[]>());
        foreach (var start in setsOf.Select(sharing => sharing.Key).Where(examsSeen.Add))
        {
            List<int> linked = [start];
            for (var next = 0; next < linked.Count; next++)
            {
                linked.AddRange(setsOf[linked[next]].Where(setsSeen.Add).SelectMany(set => set).Where(examsSeen.Add));
            }

            yield return [.. linked.Order()];
        }
    }
}
