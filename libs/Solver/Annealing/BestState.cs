namespace ExamPlatform.Solver;

/// <summary>The best feasible state so far: the least left out, then the least shortfall, and then the least cost.</summary>
internal sealed class BestState(SearchState first)
{
    public SearchState State { get; } = first.Copy();

    public LeftOut LeftOut { get; private set; } = LeftOut.By(first);

    public PenalisedCost Value { get; private set; } = first.Total();

    /// <summary>Whether annealing has nothing left to gain.</summary>
    public bool Optimal => Value is { Cost: 0, Shortfall: 0 };

    public void Offer(BestState other) => Offer(other.State, other.LeftOut, other.Value);

    public void Offer(SearchState feasible) => Offer(feasible, LeftOut.By(feasible), feasible.Total());

    private void Offer(SearchState feasible, LeftOut leftOut, PenalisedCost value)
    {
        if ((leftOut.Rank, value.Shortfall, value.Cost).CompareTo((LeftOut.Rank, Value.Shortfall, Value.Cost)) < 0)
        {
            (LeftOut, Value) = (leftOut, value);
            State.CopyFrom(feasible);
        }
    }
}
