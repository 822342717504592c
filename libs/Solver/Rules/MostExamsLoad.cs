namespace ExamPlatform.Solver;

internal sealed class MostExamsLoad(Puzzle puzzle, MostExams rule)
    : LoadRule(puzzle, StudentsWith(rule.Limit + 1, puzzle), rule.Weight)
{
    private const int Never = int.MinValue / 2;

    private readonly int[] dayOf = [.. puzzle.Problem.Slots.Select(slot => slot.Day), Never];

    public override int Breaches(int at, Places places)
    {
        var sittings = Cases[at];
        var breaches = 0;
        for (var opener = 0; opener < sittings.Length; opener++)
        {
            var day = dayOf[places.SlotOf[sittings[opener]]];
            var (inRun, counted) = (0, day == Never);
            for (var other = 0; other < sittings.Length; other++)
            {
                var later = dayOf[places.SlotOf[sittings[other]]] - day;
                inRun += later >= 0 && later < rule.Days ? 1 : 0;
                counted |= later == 0 && other < opener;
            }

            breaches += counted ? 0 : Math.Max(0, inRun - rule.Limit);
        }

        return breaches;
    }
}
