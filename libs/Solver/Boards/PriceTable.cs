using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ExamPlatform.Solver;

/// <summary>
/// What each sitting would cost in each slot, fines included, with the others where they are. Pricing a move is then one
/// subtraction, and sixteen slots are compared in one instruction; only a move that is made pays to keep the table true.
/// The runtime lowers these vectors to whatever the processor has.
/// </summary>
internal sealed class PriceTable
{
    private const int Lanes = SlotTable.Lanes;

    private readonly int[] cells;
    private readonly int origin;
    private readonly int stride;
    private readonly int blocks;
    private readonly ushort[] openLanes;
    private readonly int[] affordable;

    public unsafe PriceTable(Puzzle puzzle)
    {
        stride = SlotTable.StrideFor(puzzle.Nowhere);
        blocks = (puzzle.Nowhere + Lanes - 1) / Lanes;
        cells = GC.AllocateArray<int>((puzzle.Sittings.Count * stride) + Lanes, pinned: true);
        origin = (int)((-(nint)Unsafe.AsPointer(ref cells[0]) & 63) / sizeof(int));
        openLanes = new ushort[puzzle.Sittings.Count * blocks];
        affordable = new int[blocks];
        foreach (var (at, sitting) in puzzle.Sittings.All.Index())
        {
            var scale = Math.Min(1, Puzzle.DearestCost / (1.0 + sitting.SlotCosts.Max()));
            foreach (var slot in sitting.OpenSlots)
            {
                this[at, slot] = (int)(scale * sitting.SlotCosts[slot]);
                openLanes[(at * blocks) + (slot / Lanes)] |= (ushort)(1 << (slot % Lanes));
            }
        }
    }

    public ref int this[int sitting, int slot] => ref cells[origin + (sitting * stride) + slot];

    /// <summary>Any one of the sitting's open slots, other than its own, that costs no more than the limit; or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PickAffordable(int sitting, int own, double limit, Dice dice)
    {
        var limits = Vector512.Create((int)Math.Floor(Math.Min(limit, int.MaxValue)));
        ref var row = ref this[sitting, 0];
        var count = 0;
        for (var block = 0; block < blocks; block++)
        {
            var cheap = Vector512.LessThanOrEqual(Vector512.LoadUnsafe(ref row, (nuint)(block * Lanes)), limits);
            var lanes = (int)cheap.ExtractMostSignificantBits() & openLanes[(sitting * blocks) + block];
            lanes &= block == own >> 4 ? ~(1 << (own & (Lanes - 1))) : -1;
            affordable[block] = lanes;
            count += BitOperations.PopCount((uint)lanes);
        }

        return count == 0 ? -1 : Affordable(dice.Below(count));
    }

    /// <summary>Reprices a sitting's neighbours after it has moved. The search spends most of its time here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Reprice(Puzzle puzzle, int sitting, int from, int to, int[] fines)
    {
        var (first, degree) = (puzzle.Conflicts.First[sitting], puzzle.Conflicts.Degree(sitting));
        var neighbours = puzzle.Conflicts.Neighbours.AsSpan(first, degree);
        ref var shared = ref MemoryMarshal.GetReference(puzzle.Conflicts.Shared.AsSpan(first, degree));
        ref var fine = ref MemoryMarshal.GetReference(fines.AsSpan(first, degree));
        var rowLength = stride;
        for (var column = 0; column < blocks * Lanes; column += Lanes)
        {
            var (gaps, clashes) = (puzzle.Gaps.Change(from, to, column), puzzle.TooNear.Change(from, to, column));
            if ((gaps | clashes) == Vector512<int>.Zero)
            {
                continue;
            }

            ref var top = ref this[0, column];
            for (var at = 0; at < neighbours.Length; at++)
            {
                ref var prices = ref Unsafe.Add(ref top, neighbours[at] * rowLength);
                var change = (gaps * Unsafe.Add(ref shared, at)) + (clashes * Unsafe.Add(ref fine, at));
                (Vector512.LoadUnsafe(ref prices) + change).StoreUnsafe(ref prices);
            }
        }
    }

    /// <summary>Reprices the far end of a link after the near end has moved.</summary>
    public void Reprice(Link link, int from, int to, int weight)
    {
        for (var column = 0; column < blocks * Lanes; column += Lanes)
        {
            ref var prices = ref this[link.Other, column];
            (Vector512.LoadUnsafe(ref prices) + (link.Broken.Change(from, to, column) * weight)).StoreUnsafe(ref prices);
        }
    }

    public void CopyFrom(PriceTable other) => Array.Copy(other.cells, other.origin, cells, origin, cells.Length - Lanes);

    private int Affordable(int rank)
    {
        var block = 0;
        for (; rank >= BitOperations.PopCount((uint)affordable[block]); block++)
        {
            rank -= BitOperations.PopCount((uint)affordable[block]);
        }

        var lanes = affordable[block];
        for (; rank > 0; rank--)
        {
            lanes &= lanes - 1;
        }

        return (block * Lanes) + BitOperations.TrailingZeroCount(lanes);
    }
}
