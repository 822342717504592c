namespace ExamPlatform.Solver;

/// <summary>The raw cost of a state, and the penalty for the hard rules that it breaks and for its shortfall.</summary>
/// <param name="Shortfall">How far it is from having the staff and rooms that exam day needs.</param>
internal readonly record struct PenalisedCost(long Cost, double Penalty, long Shortfall = 0)
{
    public double Sum => Cost + Penalty;

    public static PenalisedCost operator +(PenalisedCost a, PenalisedCost b) =>
        new(a.Cost + b.Cost, a.Penalty + b.Penalty, a.Shortfall + b.Shortfall);
}
