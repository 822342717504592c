namespace ExamPlatform.Scoring;

/// <summary>
/// Tries every way to give a few exams slots, judged by the evaluator's own checks, so it knows every kind of rule. It uses
/// conflict-directed backjumping: at a dead end it goes back to the latest exam that is to blame.
/// </summary>
internal sealed class ExhaustiveSearch(Problem problem, ExamDomains domains, Func<bool> outOfTime) : ProofMethod
{
    private const int TriesPerSearch = 20_000;
    private const int TriesInAll = 200_000;

    private readonly Layout layout = new(problem, Timetable.Empty(problem));
    private int triesInAll;

    public override Refutation? Refute(int[] exams, Check[] rules)
    {
        var slots = exams.ToDictionary(exam => exam, exam => domains.Slots(exam, rules));
        int[] order = [.. exams.OrderBy(exam => slots[exam].Length > 1)];
        var onSlots = Array.FindAll(rules, check => !check.AboutRooms);
        var ties = new Dictionary<string, int[]>();
        var lastTry = Math.Min(TriesInAll, triesInAll + TriesPerSearch);
        if (Place(0) is null)
        {
            return null;
        }

        var reason = exams is [var only]
            ? $"{Size(only)} fits no slot, even with no other exam placed"
            : $"No choice of slots suits {layout.Codes(exams.Order())} together, even with no other exam placed";
        return new Refutation(reason, ties.Values);

        // The placed exams that leave the rest no way; null when a way was found, or the tries ran out.
        HashSet<int>? Place(int depth)
        {
            if (depth == order.Length)
            {
                return null;
            }

            var (exam, blamed) = (order[depth], new HashSet<int>());
            foreach (var slot in slots[exam])
            {
                if (++triesInAll > lastTry || outOfTime())
                {
                    return null;
                }

                layout.Move(exam, new Placement(slot, []));
                var conflictSet = ConflictSet(exam, depth) ?? Place(depth + 1);
                layout.Move(exam, null);
                if (conflictSet is null || !conflictSet.Remove(exam))
                {
                    return conflictSet;
                }

                blamed.UnionWith(conflictSet);
            }

            return blamed;
        }

        HashSet<int>? ConflictSet(int exam, int depth)
        {
            if (layout.BreachesOf(exam, onSlots, most: 1) is [var (_, breach)])
            {
                if (breach.Students.Length > 0)
                {
                    ties.TryAdd(string.Join(' ', breach.Exams.Order()), breach.Exams);
                }

                return [.. breach.Exams];
            }

            int[] together = [.. order.Take(depth + 1).Where(other => layout.StartOf(other) == layout.StartOf(exam))];
            var roomed = together.Length == 1 || domains.RoomsSuffice([.. together.Select(e => (e, layout[e]!.Slot))], rules);
            return roomed ? null : [.. together];
        }
    }

    private string Size(int exam)
    {
        var length = problem.Exams[exam].Minutes is > 0 and var minutes ? $", {Phrases.Count(minutes, "minute")}" : "";
        return $"{layout.Code(exam)} ({Phrases.Count(layout.Index.Headcount(exam), "candidate")}{length})";
    }
}
