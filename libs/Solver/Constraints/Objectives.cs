namespace ExamPlatform.Solver;

/// <summary>To the search, the three objectives are only different weights on pairs of slots.</summary>
internal static class Objectives
{
    public static int GapCost(Settings settings, Slot first, Slot second)
    {
        var (slots, days) = (SlotTiming.SlotsApart(first, second), Math.Abs(first.Day - second.Day));
        return settings.Objective switch
        {
            Objective.Carter => slots <= 5 ? 1 << (5 - slots) : 0,
            Objective.Itc2007 => (days > 0 ? 0 : slots == 1 ? settings.TwoInARow : settings.TwoInADay)
                + (slots <= settings.SpreadPeriods ? 1 : 0),
            _ => settings.GapWeights.LastOrDefault(cell => cell.DaysApart == days && cell.SlotsApart == slots)?.Weight
                ?? (slots <= 5 && days <= 2 ? 1 << ((5 - slots) * (2 - days)) : 0),
        };
    }
}
