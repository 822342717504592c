namespace ExamPlatform.Solver;

/// <summary>
/// Equation 9 as printed. A scope is an exam group and its neighbours: with one of them in a consecutive slot, it may have no
/// other that day.
/// </summary>
internal sealed class ThreeAsPrintedLoad : LoadConstraint
{
    private readonly ConflictGraph conflicts;
    private readonly (int Slot, bool Consecutive)[][] dayOf;

    public ThreeAsPrintedLoad(Instance instance)
        : base(instance, instance.Groups.All.Select((_, at) => (int[])[at, .. instance.Conflicts.NeighboursOf(at)]), null)
    {
        var slots = instance.Problem.Slots;
        conflicts = instance.Conflicts;
        dayOf = [.. slots.Select(slot => slots.Index().Where(other => other.Item.Day == slot.Day)
            .Select(other => (other.Index, SlotTiming.Consecutive(slot, other.Item))).ToArray()), []];
    }

    public override int Breaches(int at, SlotAssignment assignment)
    {
        var (thatDay, adjacent) = (0, 0);
        foreach (var (slot, consecutive) in dayOf[assignment.SlotOf[at]])
        {
            var neighbours = assignment.Count(conflicts.Row(at), slot);
            thatDay += neighbours;
            adjacent += consecutive ? neighbours : 0;
        }

        return adjacent * (thatDay - 1);
    }
}
