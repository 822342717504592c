namespace ExamPlatform.Solver;

/// <summary>
/// One neighbourhood of the search. The largest delta that will be accepted is drawn before the move is chosen, so that a move
/// can pick among acceptable slots, and can stop evaluating as soon as it is over the threshold.
/// </summary>
internal abstract class Move(SearchState state, SearchRandom random)
{
    /// <summary>Of the last move that was made, penalties included.</summary>
    public double Delta { get; protected set; }

    protected SearchState State { get; } = state;

    protected SearchRandom Random { get; } = random;

    protected ExamGroup[] Groups { get; } = state.Instance.Groups.All;

    protected SlotAssignment Slots { get; } = state.Slots;

    protected PairCosts Pairs { get; } = state.Pairs;

    protected CostTable Table { get; } = state.Table;

    /// <summary>Tries a move of an exam group, and says whether it was made.</summary>
    public abstract bool Try(int group, double threshold);

    /// <param name="delta">The cost table's part of the delta.</param>
    protected bool TryApply(ReadOnlySpan<SlotChange> changes, double delta, double threshold)
    {
        var applied = State.TryApply(changes, ref delta, threshold);
        Delta = delta;
        return applied;
    }

    /// <summary>A change that may be somewhat over the threshold alone, but not once the groups in its way have moved.</summary>
    protected SlotChange? PickOptimistically(int group, double threshold)
    {
        var from = Slots.SlotOf[group];
        var margin = Random.Exponential() * (State.Instance.CostSpreads[group] + (2 * threshold));
        var to = Table.PickSlot(group, from, Table[group, from] + threshold + margin, Random);
        return to < 0 ? null : new SlotChange(group, from, to);
    }
}
