namespace ExamPlatform.Solver;

/// <summary>The constraints between two exam groups. Each is listed as an arc from both of its ends.</summary>
internal sealed class ConstraintGraph
{
    public ConstraintGraph(IEnumerable<PairConstraint> pairs, ExamGroups groups)
    {
        var all = new List<Arc>();
        var from = Array.ConvertAll(groups.All, _ => new List<Arc>());
        foreach (var pair in pairs)
        {
            var (first, second) = (groups.Of[pair.First], groups.Of[pair.Second]);
            if (first < 0 || second < 0 || (first == second && pair.SearchOnly))
            {
                continue;
            }

            if (first == second)
            {
                // Inside one group a constraint depends on its slot alone, and the hard ones hold in all its open slots.
                var group = groups.All[first];
                Array.ForEach(group.OpenSlots, slot => group.SlotCosts[slot] += pair.Broken[slot, slot] * (pair.Weight ?? 0));
                continue;
            }

            var arc = new Arc(all.Count, first, second, pair.Broken, pair.Weight, pair.SearchOnly);
            all.Add(arc);
            from[first].Add(arc);
            from[second].Add(arc with { Group = second, Other = first, Broken = pair.Reversed });
        }

        All = [.. all];
        Of = Array.ConvertAll(from, arcs => arcs.ToArray());
    }

    /// <summary>One arc for each constraint.</summary>
    public Arc[] All { get; }

    public Arc[][] Of { get; }
}

/// <summary><paramref name="Broken"/> is by the group's slot and the other's: 1 where they break the constraint.</summary>
internal sealed record Arc(int Id, int Group, int Other, SlotMatrix Broken, int? Weight, bool SearchOnly);
