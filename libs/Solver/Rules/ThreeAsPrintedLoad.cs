namespace ExamPlatform.Solver;

/// <summary>
/// Equation 9 as printed. A case is a sitting and its neighbours: with one of them in a consecutive slot, it may have no
/// other that day.
/// </summary>
internal sealed class ThreeAsPrintedLoad : LoadRule
{
    private readonly ConflictGraph conflicts;
    private readonly (int Slot, bool Consecutive)[][] dayOf;

    public ThreeAsPrintedLoad(Puzzle puzzle)
        : base(puzzle, puzzle.Sittings.All.Select((_, at) => (int[])[at, .. puzzle.Conflicts.NeighboursOf(at)]), null)
    {
        var slots = puzzle.Problem.Slots;
        conflicts = puzzle.Conflicts;
        dayOf = [.. slots.Select(slot => slots.Index().Where(other => other.Item.Day == slot.Day)
            .Select(other => (other.Index, SlotTiming.Consecutive(slot, other.Item))).ToArray()), []];
    }

    public override int Breaches(int at, Places places)
    {
        var (thatDay, adjacent) = (0, 0);
        foreach (var (slot, consecutive) in dayOf[places.SlotOf[at]])
        {
            var neighbours = places.Count(conflicts.Row(at), slot);
            thatDay += neighbours;
            adjacent += consecutive ? neighbours : 0;
        }

        return adjacent * (thatDay - 1);
    }
}
