namespace ExamPlatform.Solver;

/// <summary>The best feasible state so far: the fewest exams unplaced, and then the least cost.</summary>
internal sealed class BestState(SearchState first)
{
    public SearchState State { get; } = first.Copy();

    public int Unplaced { get; private set; } = first.UnplacedExams();

    /// <summary>Its only penalty is for constraints that merely steer the search.</summary>
    public PenalisedCost Value { get; private set; } = first.Total();

    public void Offer(BestState other) => Offer(other.State, other.Unplaced, other.Value);

    public void Offer(SearchState feasible, int unplaced) => Offer(feasible, unplaced, feasible.Total());

    private void Offer(SearchState feasible, int unplaced, PenalisedCost value)
    {
        if ((unplaced, value.Sum).CompareTo((Unplaced, Value.Sum)) < 0)
        {
            (Unplaced, Value) = (unplaced, value);
            State.CopyFrom(feasible);
        }
    }
}
