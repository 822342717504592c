using System.Runtime.CompilerServices;

namespace ExamPlatform.Solver;

/// <summary>Everything that depends on the slots of two sittings: gaps, clashes and links, with their fines.</summary>
internal sealed class Spacing(Puzzle puzzle, Places places)
{
    // A clash is worth about what it would cost the lighter of the two sittings to go elsewhere.
    private const double ShareOfStake = 0.25;

    private readonly ConflictGraph conflicts = puzzle.Conflicts;
    private readonly int[] clashFines = new int[puzzle.Conflicts.Neighbours.Length];
    private readonly int[] linkPrices = [.. puzzle.Links.All.Select(link => link.Weight ?? 0)];

    // A clash that cost less than the worst gap would attract exams to it.
    private readonly double leastFinePerStudent = puzzle.Gaps.Largest * 1.1;

    public PriceTable Prices { get; } = new(puzzle);

    public void Move(int sitting, int to)
    {
        var from = places.SlotOf[sitting];
        if (from == to)
        {
            return;
        }

        places.Put(sitting, to);
        Prices.Reprice(puzzle, sitting, from, to, clashFines);
        foreach (var link in puzzle.Links.Of[sitting])
        {
            Prices.Reprice(link, from, to, linkPrices[link.Id]);
        }
    }

    /// <summary>What moving one more sitting adds to the moves already planned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Price(Shift shift, ReadOnlySpan<Shift> planned)
    {
        var (sitting, from, to) = shift;
        var price = (long)Prices[sitting, to] - Prices[sitting, from];
        foreach (var other in planned)
        {
            if (conflicts.Between(sitting, other.Sitting) is >= 0 and var conflict)
            {
                price += (long)conflicts.Shared[conflict] * puzzle.Gaps.Interplay(from, to, other.From, other.To);
                price += (long)clashFines[conflict] * puzzle.TooNear.Interplay(from, to, other.From, other.To);
            }

            foreach (var link in puzzle.Links.Of[sitting])
            {
                if (link.Other == other.Sitting)
                {
                    price += (long)linkPrices[link.Id] * link.Broken.Interplay(from, to, other.From, other.To);
                }
            }
        }

        return price;
    }

    public void Inspect(Audit audit, Dice dice)
    {
        var slotOf = places.SlotOf;
        for (var sitting = 0; sitting < slotOf.Length; sitting++)
        {
            foreach (var slot in puzzle.SlotsTooNear[slotOf[sitting]])
            {
                foreach (var other in places.Among(conflicts.Row(sitting), slot))
                {
                    audit.Charge(sitting);
                    if (sitting < other)
                    {
                        var conflict = conflicts.Between(sitting, other);
                        SetFine(sitting, conflict, (int)(audit.Raise(clashFines[conflict]) + dice.Fraction()));
                    }
                }
            }
        }

        foreach (var link in puzzle.Links.All)
        {
            if (link.Weight is null && link.Broken[slotOf[link.Sitting], slotOf[link.Other]] > 0)
            {
                audit.Charge(link.Sitting);
                audit.Charge(link.Other);
                SetFine(link, (int)(audit.Raise(linkPrices[link.Id]) + dice.Fraction()));
            }
        }
    }

    /// <summary>Keeps the given share of each fine above its least. Rounding is by lot, or small fines would stick.</summary>
    public void Ease(double kept, double least, Dice dice)
    {
        var rounding = dice.Fraction();
        for (var sitting = 0; sitting < places.SlotOf.Length; sitting++)
        {
            for (var conflict = conflicts.First[sitting]; IsWithEarlier(sitting, conflict); conflict++)
            {
                var stake = Math.Min(puzzle.Stakes[sitting], puzzle.Stakes[conflicts.Neighbours[conflict]]);
                var worth = (conflicts.Shared[conflict] * leastFinePerStudent) + (ShareOfStake * stake);
                var floor = Math.Min(Audit.DearestFine, least + worth);
                var eased = (int)(floor + (kept * Math.Max(0, clashFines[conflict] - floor)) + rounding);
                if (eased != clashFines[conflict])
                {
                    SetFine(sitting, conflict, eased);
                }
            }
        }

        foreach (var link in puzzle.Links.All)
        {
            if (link.Weight is null)
            {
                SetFine(link, (int)(Math.Max(least + leastFinePerStudent, kept * linkPrices[link.Id]) + rounding));
            }
        }
    }

    public Total Add()
    {
        var slotOf = places.SlotOf;
        long cost = 0, fines = 0;
        for (var sitting = 0; sitting < slotOf.Length; sitting++)
        {
            var slot = slotOf[sitting];
            cost += puzzle.Sittings.All[sitting].SlotCosts[slot];
            for (var at = conflicts.First[sitting]; IsWithEarlier(sitting, at); at++)
            {
                var otherSlot = slotOf[conflicts.Neighbours[at]];
                cost += (long)conflicts.Shared[at] * puzzle.TrueGaps[slot, otherSlot];
                fines += clashFines[at] * puzzle.TooNear[slot, otherSlot];
            }
        }

        foreach (var link in puzzle.Links.All)
        {
            var price = linkPrices[link.Id] * link.Broken[slotOf[link.Sitting], slotOf[link.Other]];
            (link.Weight is null || link.Advice ? ref fines : ref cost) += price;
        }

        return new Total(cost, fines);
    }

    public void CopyFrom(Spacing other)
    {
        Prices.CopyFrom(other.Prices);
        other.clashFines.CopyTo(clashFines, 0);
        other.linkPrices.CopyTo(linkPrices, 0);
    }

    /// <summary>Lists are in order of neighbour, so stopping at the first later one meets each conflict once.</summary>
    private bool IsWithEarlier(int sitting, int conflict) =>
        conflict < conflicts.First[sitting + 1] && conflicts.Neighbours[conflict] < sitting;

    private void SetFine(int sitting, int conflict, int fine)
    {
        var other = conflicts.Neighbours[conflict];
        var change = fine - clashFines[conflict];
        clashFines[conflict] = clashFines[conflicts.Between(other, sitting)] = fine;
        foreach (var slot in puzzle.SlotsTooNear[places.SlotOf[other]])
        {
            Prices[sitting, slot] += change;
        }

        foreach (var slot in puzzle.SlotsTooNear[places.SlotOf[sitting]])
        {
            Prices[other, slot] += change;
        }
    }

    private void SetFine(Link link, int fine)
    {
        var change = fine - linkPrices[link.Id];
        linkPrices[link.Id] = fine;
        for (var slot = 0; slot < puzzle.Nowhere && change != 0; slot++)
        {
            Prices[link.Sitting, slot] += change * link.Broken[slot, places.SlotOf[link.Other]];
            Prices[link.Other, slot] += change * link.Broken[places.SlotOf[link.Sitting], slot];
        }
    }
}
