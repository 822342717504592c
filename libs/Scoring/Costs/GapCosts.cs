namespace ExamPlatform.Scoring;

/// <summary>What a student's two exams cost under each objective, by kind of gap.</summary>
internal static class GapCosts
{
    private static readonly string[] CarterGaps =
        ["one-period-apart", "two-periods-apart", "three-periods-apart", "four-periods-apart", "five-periods-apart"];

    public static GapCost[] For(Settings settings) => settings.Objective switch
    {
        Objective.Ukm => Ukm(settings.GapWeights),
        Objective.Carter =>
            [.. CarterGaps.Select((name, closer) => new GapCost(name, (_, slots) => slots == closer + 1 ? 16 >> closer : 0))],
        Objective.Itc2007 =>
        [
            new("two-in-a-row", (days, slots) => days == 0 && slots == 1 ? settings.TwoInARow : 0),
            new("two-in-a-day", (days, slots) => days == 0 && slots > 1 ? settings.TwoInADay : 0),
            new("period-spread", (_, slots) => slots <= settings.SpreadPeriods ? 1 : 0),
        ],
        _ => throw new NotSupportedException($"The evaluator has no costs for the objective {settings.Objective}."),
    };

    private static GapCost[] Ukm(GapWeight[] replaced)
    {
        GapCost[] kinds =
        [
            new("back-to-back", (days, slots) => days == 0 && slots == 1 ? Weight(days, slots) : 0),
            new("later-same-day", (days, slots) => days == 0 && slots > 1 ? Weight(days, slots) : 0),
            new("next-day", (days, slots) => days == 1 ? Weight(days, slots) : 0),
            new("two-days-apart", (days, slots) => days == 2 ? Weight(days, slots) : 0),
            new("further-apart", (days, slots) => days > 2 ? Weight(days, slots) : 0),
        ];
        return replaced.Any(cell => cell.DaysApart > 2) ? kinds : kinds[..^1];

        int Weight(int days, int slots)
        {
            var weight = slots <= 5 && days <= 2 ? 1 << ((5 - slots) * (2 - days)) : 0;
            foreach (var cell in replaced)
            {
                if (cell.DaysApart == days && cell.SlotsApart == slots)
                {
                    weight = cell.Weight;
                }
            }

            return weight;
        }
    }
}

/// <summary>One kind of gap, weighed by days and slots apart. Exams that start together are a clash, and cost nothing.</summary>
internal sealed class GapCost(string name, Func<int, int, int> weight) : Measure(name)
{
    private int[][]? bySlots;

    public int Between(Slot first, Slot second) =>
        SlotTiming.SlotsApart(first, second) is > 0 and var slots ? weight(Math.Abs(first.Day - second.Day), slots) : 0;

    public override long Of(Layout layout)
    {
        var (slots, total) = (layout.Problem.Slots, 0L);

        // A measure belongs to one problem, so its slots never change.
        var weights = bySlots ??= Array.ConvertAll(slots, first => Array.ConvertAll(slots, second => Between(first, second)));
        foreach (var (first, second, students) in layout.Conflicts())
        {
            total += (long)students * weights[layout[first]!.Slot][layout[second]!.Slot];
        }

        return total;
    }
}
