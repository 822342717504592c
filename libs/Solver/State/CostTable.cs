using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ExamPlatform.Solver;

/// <summary>
/// What each exam group would cost in each slot, penalties included, with the others where they are. A move's delta is then
/// one subtraction, and sixteen slots are compared in one instruction. Only a move that is made has to update the table.
/// The runtime lowers these vectors to whatever the processor has.
/// </summary>
internal sealed class CostTable
{
    private const int Lanes = SlotMatrix.Lanes;

    private readonly int[] cells;
    private readonly int origin;
    private readonly int stride;
    private readonly int blocks;
    private readonly ushort[] openLanes;
    private readonly int[] acceptable;

    // By group, the sum of all the penalty weights that could meet in one of its cells.
    private readonly int[] reserved;

    public unsafe CostTable(Instance instance)
    {
        stride = SlotMatrix.StrideFor(instance.NoSlot);
        blocks = (instance.NoSlot + (instance.Goal == Goal.Placement ? 1 : 0) + Lanes - 1) / Lanes;
        cells = GC.AllocateArray<int>((instance.Groups.Count * stride) + Lanes, pinned: true);

        // Rows begin on cache lines.
        origin = (int)((-(nint)Unsafe.AsPointer(ref cells[0]) & 63) / sizeof(int));
        openLanes = new ushort[instance.Groups.Count * blocks];
        acceptable = new int[blocks];
        reserved = new int[instance.Groups.Count];
        foreach (var (at, group) in instance.Groups.All.Index())
        {
            var scale = Math.Min(1, TableBounds.MaxCost / (1.0 + group.SlotCosts.Max()));
            foreach (var slot in Enumerable.Range(0, instance.NoSlot + 1).Where(slot => group.IsOpen[slot]))
            {
                this[at, slot] = (int)(scale * group.SlotCosts[slot]) + (group.Unstaffed[slot] ? Constraints.UnstaffedWeight : 0);
                openLanes[(at * blocks) + (slot / Lanes)] |= (ushort)(1 << (slot % Lanes));
            }
        }
    }

    public ref int this[int group, int slot] => ref cells[origin + (group * stride) + slot];

    /// <summary>A random one of the group's open slots, other than its own, that costs no more than the limit; or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PickSlot(int group, int own, double limit, SearchRandom random)
    {
        var limits = Vector512.Create((int)Math.Floor(Math.Min(limit, int.MaxValue)));
        ref var row = ref this[group, 0];
        var count = 0;
        for (var block = 0; block < blocks; block++)
        {
            var cheap = Vector512.LessThanOrEqual(Vector512.LoadUnsafe(ref row, (nuint)(block * Lanes)), limits);
            var lanes = (int)cheap.ExtractMostSignificantBits() & openLanes[(group * blocks) + block];
            lanes &= block == own >> 4 ? ~(1 << (own & (Lanes - 1))) : -1;
            acceptable[block] = lanes;
            count += BitOperations.PopCount((uint)lanes);
        }

        return count == 0 ? -1 : NthAcceptable(random.Below(count));
    }

    /// <summary>Updates the rows of a group's neighbours after it has moved. The search spends most of its time here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Update(Instance instance, int group, int from, int to, int[] clashWeights)
    {
        var (first, degree) = (instance.Conflicts.First[group], instance.Conflicts.Degree(group));
        var neighbours = instance.Conflicts.Neighbours.AsSpan(first, degree);
        ref var shared = ref MemoryMarshal.GetReference(instance.Conflicts.Shared.AsSpan(first, degree));
        ref var weight = ref MemoryMarshal.GetReference(clashWeights.AsSpan(first, degree));
        var rowLength = stride;
        for (var column = 0; column < blocks * Lanes; column += Lanes)
        {
            var (gaps, clashes) = (instance.Gaps.Change(from, to, column), instance.Clashes.Change(from, to, column));
            if ((gaps | clashes) == Vector512<int>.Zero)
            {
                continue;
            }

            ref var top = ref this[0, column];
            for (var at = 0; at < neighbours.Length; at++)
            {
                ref var costs = ref Unsafe.Add(ref top, neighbours[at] * rowLength);
                var change = (gaps * Unsafe.Add(ref shared, at)) + (clashes * Unsafe.Add(ref weight, at));
                (Vector512.LoadUnsafe(ref costs) + change).StoreUnsafe(ref costs);
            }
        }
    }

    /// <summary>Updates the rows at the other ends of a group's arcs after it has moved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(Arc[] arcs, int from, int to, int[] weights)
    {
        for (var column = 0; arcs.Length > 0 && column < blocks * Lanes; column += Lanes)
        {
            var (matrix, change) = (default(SlotMatrix), Vector512<int>.Zero);
            foreach (ref readonly var arc in arcs.AsSpan())
            {
                if (arc.Broken != matrix)
                {
                    (matrix, change) = (arc.Broken, arc.Broken.Change(from, to, column));
                }

                Add(arc.Other, column, change * weights[arc.Id]);
            }
        }
    }

    /// <summary>Adds one row of a matrix to a group's costs, so many times.</summary>
    public void Add(int group, SlotMatrix matrix, int row, int times)
    {
        for (var column = 0; column < blocks * Lanes; column += Lanes)
        {
            Add(group, column, matrix.Row(row, column) * times);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int group, int column, Vector512<int> change)
    {
        ref var costs = ref this[group, column];
        (Vector512.LoadUnsafe(ref costs) + change).StoreUnsafe(ref costs);
    }

    /// <summary>
    /// Grants as much of a change to a penalty weight on these groups as their cells could hold if every constraint were broken.
    /// </summary>
    /// <param name="times">How often the weight can be charged in one cell.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Reserve(ReadOnlySpan<int> groups, int change, int times = 1)
    {
        foreach (var group in groups)
        {
            change = Math.Min(change, (TableBounds.PenaltyAllowance - reserved[group]) / times);
        }

        foreach (var group in groups)
        {
            reserved[group] += change * times;
        }

        return change;
    }

    public void CopyFrom(CostTable other)
    {
        Array.Copy(other.cells, other.origin, cells, origin, cells.Length - Lanes);
        other.reserved.CopyTo(reserved, 0);
    }

    private int NthAcceptable(int rank)
    {
        var block = 0;
        for (; rank >= BitOperations.PopCount((uint)acceptable[block]); block++)
        {
            rank -= BitOperations.PopCount((uint)acceptable[block]);
        }

        var lanes = acceptable[block];
        for (; rank > 0; rank--)
        {
            lanes &= lanes - 1;
        }

        return (block * Lanes) + BitOperations.TrailingZeroCount(lanes);
    }
}
