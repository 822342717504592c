namespace ExamPlatform.Solver;

/// <summary>The heat falls geometrically between two ends that come from the problem's own costs.</summary>
internal sealed class Cooling
{
    private readonly double hot;

    public Cooling(Puzzle puzzle)
    {
        var slots = Enumerable.Range(0, puzzle.Nowhere).ToArray();
        var gaps = slots.SelectMany(first => slots.Select(second => (double)puzzle.Gaps[first, second])).DefaultIfEmpty().ToArray();
        var stakes = puzzle.Sittings.All.Select((sitting, at) => 1e-9
            + (puzzle.GapSpread * puzzle.Conflicts.Weights[at])
            + sitting.OpenSlots.Average(slot => sitting.SlotCosts[slot])
            + puzzle.Links.Of[at].Sum(link => (double)(link.Weight ?? 0))).DefaultIfEmpty(1).ToArray();
        Cold = K.Cold * gaps.Where(gap => gap > 0).DefaultIfEmpty(1).Min();
        hot = Math.Clamp(K.Hot * stakes.Sum(stake => stake * stake) / stakes.Sum(), 20 * Cold, Math.Max(20 * Cold, Audit.DearestFine / 64));
        if (K.Log > 0) Console.Error.WriteLine($"hot {hot} cold {Cold}");
    }

    public double Cold { get; }

    public double HeatAt(double progress)
    {
        var warm = Math.Max(Cold * K.Warm, hot * K.Ratio / K.Hot);
        return progress < (1 - K.Rest)
            ? hot * Math.Pow(warm / hot, progress / (1 - K.Rest))
            : warm * Math.Pow(Cold / warm, (progress - (1 - K.Rest)) / (1 - (1 - K.Rest)));
    }
}
