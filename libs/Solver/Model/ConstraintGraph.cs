namespace ExamPlatform.Solver;

/// <summary>The constraints between two exam groups. Each is listed as an arc from both of its ends.</summary>
internal sealed class ConstraintGraph
{
    // By group, the other ends of its arcs.
    private readonly int[][] others;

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

            var arc = new Arc(all.Count, first, second, pair.Broken, pair.Reversed, pair.Weight, pair.SearchOnly);
            all.Add(arc);
            from[first].Add(arc);
            from[second].Add(arc with { Group = second, Other = first, Broken = pair.Reversed, Reversed = pair.Broken });
        }

        All = [.. all];
        Hard = Array.FindAll(All, arc => arc.Weight is null);
        Of = Array.ConvertAll(from, arcs => arcs.OrderBy(arc => arc.Other).ToArray());
        others = Array.ConvertAll(Of, arcs => Array.ConvertAll(arcs, arc => arc.Other));
    }

    /// <summary>One arc for each constraint.</summary>
    public Arc[] All { get; }

    public Arc[] Hard { get; }

    /// <summary>By group, in order of the other group.</summary>
    public Arc[][] Of { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Arc> Between(int group, int other)
    {
        var ends = others[group].AsSpan();
        return ends.Length > 0 && ends.IndexOf(other) is >= 0 and var first
            ? Of[group].AsSpan(first..(ends.LastIndexOf(other) + 1))
            : [];
    }
}

/// <param name="Broken">By the group's slot and the other's: 1 where they break the constraint.</param>
/// <param name="Reversed">The same by the other's slot and the group's.</param>
internal readonly record struct Arc(
    int Id, int Group, int Other, SlotMatrix Broken, SlotMatrix Reversed, int? Weight, bool SearchOnly);
