namespace ExamPlatform.Solver;

/// <summary>
/// Keeps the cost table's 32-bit cells from overflowing, however many constraints meet in one. Gap costs and the other costs
/// each have a fixed allowance in a cell, and penalties have the rest. Only the search's view of a cost is ever cut to fit.
/// </summary>
internal sealed class TableBounds
{
    /// <summary>No one cost in the table is above this, so that a penalty can outweigh it.</summary>
    public const int MaxCost = 1 << 20;

    public const int PenaltyAllowance = 3 << 29;

    private const double CostAllowance = 1 << 27;

    // By group.
    private readonly double[] costs;
    private readonly double[] leastWeights;

    public TableBounds(ConflictGraph conflicts, ConstraintGraph arcs, LoadData[] loads)
    {
        var weighted = Array.ConvertAll(arcs.Of, own => 1.0 + own.Count(arc => arc.Weight is not null));
        var hard = arcs.Of.Select((own, group) => 1.0 + conflicts.Degree(group) + own.Count(arc => arc.Weight is null)).ToArray();
        foreach (var load in loads)
        {
            foreach (var group in load.Scopes.SelectMany(scope => scope))
            {
                (load.Constraint.Weight is null ? hard : weighted)[group] += load.MostPerMove;
            }
        }

        costs = Array.ConvertAll(weighted, terms => Math.Min(MaxCost, Math.Ceiling(CostAllowance / terms)));
        leastWeights = Array.ConvertAll(hard, terms => PenaltyAllowance / 3.0 / terms);
    }

    /// <summary>What the gap costs have to be multiplied by: 1, unless they are very large.</summary>
    public static double GapScale(ConflictGraph conflicts, double largestGap)
    {
        var mostInAll = conflicts.SharedInAll.DefaultIfEmpty().Max();
        var mostInOne = conflicts.Shared.DefaultIfEmpty().Max();
        return Math.Min(1, Math.Min(MaxCost / (1 + (largestGap * mostInOne)), CostAllowance / (1 + (largestGap * mostInAll))));
    }

    /// <summary>The most that a breach of a weighted constraint on these groups is charged.</summary>
    public double Cost(params ReadOnlySpan<int> groups) => Least(costs, groups);

    /// <summary>The most that a constraint on these groups may weigh when all are raised together.</summary>
    public double LeastWeight(params ReadOnlySpan<int> groups) => Least(leastWeights, groups);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Least(double[] values, ReadOnlySpan<int> groups)
    {
        var least = double.MaxValue;
        foreach (var group in groups)
        {
            least = values[group] < least ? values[group] : least;
        }

        return least;
    }
}
