namespace ExamPlatform.Solver;

/// <summary>The rules that stand between two sittings, each seen from both ends.</summary>
internal sealed class Links
{
    public Links(IEnumerable<PairDemand> pairs, Sittings sittings)
    {
        var all = new List<Link>();
        var ends = Array.ConvertAll(sittings.All, _ => new List<Link>());
        foreach (var pair in pairs)
        {
            var (first, second) = (sittings.Of[pair.First], sittings.Of[pair.Second]);
            if (first < 0 || second < 0 || (first == second && pair.Advice))
            {
                continue;
            }

            if (first == second)
            {
                // Inside one sitting a rule depends on its slot alone, and the hard ones hold in all its open slots.
                var sitting = sittings.All[first];
                Array.ForEach(sitting.OpenSlots, slot => sitting.SlotCosts[slot] += pair.Broken[slot, slot] * (pair.Weight ?? 0));
                continue;
            }

            var link = new Link(all.Count, first, second, pair.Broken, pair.Weight, pair.Advice);
            all.Add(link);
            ends[first].Add(link);
            ends[second].Add(link with { Sitting = second, Other = first, Broken = pair.Reversed });
        }

        All = [.. all];
        Of = Array.ConvertAll(ends, end => end.ToArray());
    }

    public Link[] All { get; }

    public Link[][] Of { get; }
}

/// <summary><paramref name="Broken"/> is by the sitting's slot and the other's: 1 where they break the rule.</summary>
internal sealed record Link(int Id, int Sitting, int Other, SlotTable Broken, int? Weight, bool Advice);
