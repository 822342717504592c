namespace ExamPlatform.Solver;

/// <summary>
/// The temperature over a search, from the problem's own costs. It falls geometrically in two phases. Most of the time goes to
/// the range in which exam groups stop moving, the costliest first; the rest reaches down to the smallest cost there is.
/// </summary>
internal sealed class CoolingSchedule
{
    // The start, middle and end temperatures, as shares of a costly group's cost, the mean group's and the least gap cost.
    private const double StartShare = 0.18;
    private const double MiddleShare = 0.045;
    private const double EndShare = 0.45;
    private const double LeastMiddleToEnd = 2.5;
    private const double LeastStartToMiddle = 5;
    private const double ShareOfLastPhase = 0.15;

    // The same where the goal is placement: shares of what it costs to leave out the mean group, and at the end one candidate.
    private const double PlacementStartShare = 0.5;
    private const double PlacementMiddleShare = 0.02;
    private const double PlacementEndShare = 0.2;

    // Above this temperature even the largest penalty weight would not prevent a breach.
    private const double Highest = BreachTracker.MaxWeight / 64;

    private readonly double start;
    private readonly double middle;
    private readonly double end;

    private CoolingSchedule(double start, double middle, double end) =>
        (this.start, this.middle, this.end) = (Math.Min(start, Highest), Math.Min(middle, Highest), Math.Min(end, Highest));

    public static CoolingSchedule ForPlacement(Instance instance)
    {
        var mean = ExamGroups.CostPerCandidate * instance.Groups.All.Average(group => group.Importance);
        var end = PlacementEndShare * ExamGroups.CostPerCandidate;
        return new CoolingSchedule(PlacementStartShare * mean, Math.Max(end, PlacementMiddleShare * mean), end);
    }

    public static CoolingSchedule ForCost(SearchState constructed)
    {
        var instance = constructed.Instance;
        var groups = Enumerable.Range(0, instance.Groups.Count).ToArray();
        var slots = Enumerable.Range(0, instance.NoSlot).ToArray();
        var gaps = slots.SelectMany(first => slots.Select(second => instance.Gaps[first, second]));

        // A group's cost among neighbours in random slots is too high a guide for a loose problem. Its cost in the constructed
        // timetable is too low a guide to the worsening moves that are needed. The start takes their geometric mean.
        var atRandom = Array.ConvertAll(groups, at => instance.CostSpreads[at]
            + (instance.MeanLoadCostPerPair * instance.Conflicts.SharedInAll[at] / 2)
            + instance.Groups.All[at].OpenSlots.Average(slot => instance.Groups.All[at].SlotCosts[slot])
            + instance.Arcs.Of[at].Sum(arc => (double)(arc.SearchOnly ? 0 : arc.Weight ?? 0)));
        var asPlaced = Array.ConvertAll(groups, at =>
            constructed.IsPlaced(at)
                ? constructed.Table[at, constructed.Slots.SlotOf[at]] + constructed.RemovalGain(at)
                : 0);
        var end = EndShare * gaps.Where(gap => gap > 0).DefaultIfEmpty(1).Min();
        var middle = Math.Max(LeastMiddleToEnd * end, MiddleShare * asPlaced.DefaultIfEmpty().Average());
        var start = Math.Max(LeastStartToMiddle * middle, StartShare * Math.Sqrt(CostlyMean(atRandom) * CostlyMean(asPlaced)));
        return new CoolingSchedule(start, middle, end);
    }

    /// <param name="progress">The share of the search that is done.</param>
    public double TemperatureAt(double progress) => progress < 1 - ShareOfLastPhase
        ? start * Math.Pow(middle / start, progress / (1 - ShareOfLastPhase))
        : end * Math.Pow(middle / end, (1 - progress) / ShareOfLastPhase);

    /// <summary>The mean of the costs, each weighted by itself, so that the costliest groups decide it.</summary>
    private static double CostlyMean(double[] costs) => costs.Sum(cost => cost * cost) / Math.Max(1, costs.Sum());
}
