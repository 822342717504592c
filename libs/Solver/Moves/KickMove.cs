namespace ExamPlatform.Solver;

/// <summary>A group moves, and one that it clashes with there goes to any slot that makes the pair acceptable.</summary>
internal sealed class KickMove(SearchState state, SearchRandom random) : Move(state, random)
{
    public override bool Try(int group, double threshold)
    {
        if (PickOptimistically(group, threshold) is not { } first)
        {
            return false;
        }

        var clashing = Slots.Among(State.Instance.Conflicts.Row(group), first.To);
        if (!clashing.MoveNext())
        {
            return false;
        }

        var kicked = clashing.Current;
        var alone = Pairs.Delta(first, []);
        var removalGain = -Pairs.Delta(new SlotChange(kicked, first.To, State.Instance.NoSlot), [first]);
        var slot = Table.PickSlot(kicked, first.To, threshold + removalGain - alone, Random);
        if (slot < 0)
        {
            return false;
        }

        var second = new SlotChange(kicked, first.To, slot);
        var delta = alone + Pairs.Delta(second, [first]);
        return delta <= threshold && TryApply([first, second], delta, threshold);
    }
}
