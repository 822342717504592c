namespace ExamPlatform.Solver;

/// <summary>
/// The heat over a search, from the problem's own costs. Most of the time goes to the range in which sittings freeze, the
/// heaviest first; the rest takes the lightest down to the smallest cost there is.
/// </summary>
internal sealed class Cooling
{
    // Of the heaviest sittings' cost, of the mean sitting's, and of the smallest gap cost.
    private const double HotShare = 0.18;
    private const double WarmShare = 0.045;
    private const double ColdShare = 0.45;

    private const double LeastWarmth = 2.5;
    private const double TimeBelowWarm = 0.15;

    // Any hotter, and the dearest fine would not deter.
    private const double Hottest = Audit.DearestFine / 64;

    private readonly double hot;
    private readonly double warm;
    private readonly double cold;

    public Cooling(Board constructed)
    {
        var puzzle = constructed.Puzzle;
        var sittings = Enumerable.Range(0, puzzle.Sittings.Count).ToArray();
        var slots = Enumerable.Range(0, puzzle.Nowhere).ToArray();
        var gaps = slots.SelectMany(first => slots.Select(second => puzzle.Gaps[first, second]));

        // What a sitting could cost among neighbours placed by lot overstates a loose problem, and what it does cost in a
        // first timetable understates the barriers, so the heat starts between the two.
        var stakes = Array.ConvertAll(sittings, at => puzzle.Stakes[at]
            + puzzle.Sittings.All[at].OpenSlots.Average(slot => puzzle.Sittings.All[at].SlotCosts[slot])
            + puzzle.Links.Of[at].Sum(link => (double)(link.Advice ? 0 : link.Weight ?? 0)));
        var prices = Array.ConvertAll(sittings, at => constructed.Places.SlotOf[at] is var slot && slot == puzzle.Nowhere
            ? 0
            : constructed.Spacing.Prices[at, slot] + constructed.Refund(at));

        cold = ColdShare * gaps.Where(gap => gap > 0).DefaultIfEmpty(1).Min();
        warm = Math.Max(LeastWarmth * cold, WarmShare * prices.DefaultIfEmpty().Average());
        hot = Math.Max(5 * warm, HotShare * Math.Sqrt(Heavy(stakes) * Heavy(prices)));
        (hot, warm, cold) = (Math.Min(hot, Hottest), Math.Min(warm, Hottest), Math.Min(cold, Hottest));
    }

    public double HeatAt(double progress) => progress < 1 - TimeBelowWarm
        ? hot * Math.Pow(warm / hot, progress / (1 - TimeBelowWarm))
        : cold * Math.Pow(warm / cold, (1 - progress) / TimeBelowWarm);

    /// <summary>The mean weighted by size, which the heaviest sittings decide.</summary>
    private static double Heavy(double[] costs) => costs.Sum(cost => cost * cost) / Math.Max(1, costs.Sum());
}
