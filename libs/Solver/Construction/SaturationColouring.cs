namespace ExamPlatform.Solver;

/// <summary>
/// Graph colouring by saturation degree (DSATUR): the exam group with the fewest slots left goes next, into its cheapest slot.
/// Ties go to the group with most conflicts and candidates. It places every group, even where that breaks a hard rule.
/// </summary>
internal static class SaturationColouring
{
    public static void Complete(SearchState state, BreakoutSearch breakout)
    {
        var (instance, slotOf) = (state.Instance, state.Slots.SlotOf);
        var groups = instance.Groups.All;
        var stillOpen = Array.ConvertAll(groups, group => (bool[])group.IsOpen.Clone());
        var slotsLeft = Array.ConvertAll(groups, group => group.OpenSlots.Length);
        var queue = new PriorityQueue<int, (int SlotsLeft, int Tie)>();
        for (var group = 0; group < groups.Length; group++)
        {
            Enqueue(group);
            Saturate(group);
        }

        // A group is queued again each time it loses a slot, and its older entries are passed over.
        while (queue.TryDequeue(out var next, out _))
        {
            if (slotOf[next] == instance.NoSlot)
            {
                breakout.MoveToCheapest(next);
                Saturate(next);
            }
        }

        void Enqueue(int group) =>
            queue.Enqueue(group, (slotsLeft[group], -instance.Conflicts.Degree(group) - groups[group].Headcount));

        void Saturate(int group)
        {
            foreach (var slot in instance.ClashingSlots[slotOf[group]])
            {
                foreach (var other in state.Slots.Among(instance.Conflicts.Row(group), instance.NoSlot))
                {
                    if (stillOpen[other][slot])
                    {
                        stillOpen[other][slot] = false;
                        slotsLeft[other]--;
                        Enqueue(other);
                    }
                }
            }
        }
    }
}
