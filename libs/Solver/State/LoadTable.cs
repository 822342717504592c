using System.Numerics;
using System.Runtime.Intrinsics;

namespace ExamPlatform.Solver;

/// <summary>
/// Keeps one load constraint's part of the cost table: what each group would add in each slot, summed over its scopes. Trying a
/// move thus looks at no student. Making one looks at the group's own, and passes over those far from the limit.
/// </summary>
internal sealed class LoadTable(LoadData load, SlotAssignment assignment, CostTable table)
{
    private const int Lanes = SlotMatrix.Lanes;

    private readonly int[] slotOf = assignment.SlotOf;

    // Changes are summed by group and window before they are spread over the table's slots.
    private readonly WindowChanges[] changes = new WindowChanges[assignment.SlotOf.Length];
    private readonly int[] placeInChanges = new int[assignment.SlotOf.Length];
    private int changed;

    /// <summary>Brings the table and the scopes' breaches up to date with a move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Move(SlotChange move, int[] weights, int[] breaches)
    {
        var limit = Vector512.Create(load.Constraint.Limit);
        for (var column = 0; column < load.Columns; column += Lanes)
        {
            var (left, entered) = (load.Tally(move.From, column), load.Tally(move.To, column));
            if (left == entered)
            {
                continue;
            }

            // Another group's cost changes only where it and this one together could pass the limit.
            var near =
                Vector512.ConditionalSelect(Vector512.Equals(left, entered), Vector512.Create(int.MaxValue), load.Within(2));
            var windows = Vector512<int>.Zero;
            for (var others = load.Others(move.Group); others.MoveNext();)
            {
                var tally = load.Tally(others.Groups, slotOf, column);
                if (!Vector512.GreaterThanOrEqualAny(tally, near))
                {
                    continue;
                }

                windows |= Vector512.GreaterThanOrEqual(tally, near);
                breaches[others.Scope] +=
                    Vector512.Sum(LoadData.Breaches(tally + entered, limit) - LoadData.Breaches(tally + left, limit));
                var weight = Vector512.Create(weights[others.Scope]);
                foreach (var other in others.Groups)
                {
                    var rest = tally - load.Tally(slotOf[other], column);
                    var (before, after) = (LoadData.Added(rest + left, limit), LoadData.Added(rest + entered, limit));
                    ref var sum = ref ChangesOf(other);
                    sum.Head += (after.Head - before.Head) * weight;
                    sum.Tail += (after.Tail - before.Tail) * weight;
                }
            }

            Spread(column, windows);
        }
    }

    /// <summary>Adds a scope's part to the table so many times, and returns its breaches.</summary>
    public int Add(int scope, int times)
    {
        var (groups, limit, breaches) = (load.Scopes[scope], Vector512.Create(load.Constraint.Limit), 0);
        for (var column = 0; column < load.Columns; column += Lanes)
        {
            var tally = load.Tally(groups, slotOf, column);
            if (!Vector512.GreaterThanOrEqualAny(tally, load.Within(1)))
            {
                continue;
            }

            breaches += Vector512.Sum(LoadData.Breaches(tally, limit));
            foreach (var group in groups)
            {
                var (head, tail) = LoadData.Added(tally - load.Tally(slotOf[group], column), limit);
                ref var sum = ref ChangesOf(group);
                (sum.Head, sum.Tail) = (sum.Head + (head * times), sum.Tail + (tail * times));
            }

            Spread(column, Vector512.GreaterThanOrEqual(tally, load.Within(1)));
        }

        return breaches;
    }

    /// <summary>What the table's delta for a move lacks, once the other groups are in their planned slots.</summary>
    public long Correction(SlotChange move, int[] planned, int[] weights)
    {
        var (limit, correction) = (Vector512.Create(load.Constraint.Limit), 0L);
        for (var column = 0; column < load.Columns; column += Lanes)
        {
            var (left, entered) = (load.Tally(move.From, column), load.Tally(move.To, column));
            for (var others = load.Others(move.Group); left != entered && others.MoveNext();)
            {
                var (now, then) = (load.Tally(others.Groups, slotOf, column), load.Tally(others.Groups, planned, column));
                if (now != then)
                {
                    correction += (long)weights[others.Scope] * Vector512.Sum(
                        LoadData.Breaches(then + entered, limit) - LoadData.Breaches(then + left, limit)
                        - LoadData.Breaches(now + entered, limit) + LoadData.Breaches(now + left, limit));
                }
            }
        }

        return correction;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref WindowChanges ChangesOf(int group)
    {
        var place = placeInChanges[group];
        if (place >= changed || changes[place].Group != group)
        {
            place = placeInChanges[group] = changed++;
            changes[place] = new WindowChanges { Group = group };
        }

        return ref changes[place];
    }

    /// <param name="windows">All bits set in the lanes that may have changes.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(int column, Vector512<int> windows)
    {
        for (var lanes = windows.ExtractMostSignificantBits(); lanes != 0; lanes &= lanes - 1)
        {
            var lane = BitOperations.TrailingZeroCount(lanes);
            foreach (var (first, head, tail) in load.Blocks[column + lane])
            {
                foreach (ref var sum in changes.AsSpan(0, changed))
                {
                    table.Add(
                        sum.Group, first, (head & Vector512.Create(sum.Head[lane])) | (tail & Vector512.Create(sum.Tail[lane])));
                }
            }
        }

        changed = 0;
    }

    private struct WindowChanges
    {
        public int Group;
        public Vector512<int> Head;
        public Vector512<int> Tail;
    }
}
