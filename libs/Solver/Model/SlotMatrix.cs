using System.Runtime.Intrinsics;

namespace ExamPlatform.Solver;

/// <summary>
/// A number for each pair of slots, in rows padded to whole vectors. One more row and column, all zero, stand for
/// <see cref="Instance.NoSlot"/>, so that placing and removing a group are moves like any other.
/// </summary>
internal sealed class SlotMatrix
{
    public const int Lanes = 16;

    private readonly int[] cells;
    private readonly int stride;

    public SlotMatrix(Slot[] slots, Func<Slot, Slot, int> value)
    {
        stride = StrideFor(slots.Length);
        cells = new int[(slots.Length + 1) * stride];
        for (var row = 0; row < slots.Length; row++)
        {
            for (var column = 0; column < slots.Length; column++)
            {
                cells[(row * stride) + column] = value(slots[row], slots[column]);
            }
        }

        Largest = cells.Max();
    }

    public int Largest { get; }

    public int this[int row, int column] => cells[(row * stride) + column];

    public static int StrideFor(int slots) => ((slots / Lanes) + 1) * Lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<int> Row(int row, int column) => Vector512.Create(cells, (row * stride) + column);

    /// <summary>What a move between two rows adds to the columns from <paramref name="column"/> on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<int> Change(int from, int to, int column) => Row(to, column) - Row(from, column);

    /// <summary>The correction to the sum of two moves' deltas, each found with the other not yet made.</summary>
    public int Interaction(int from, int to, int otherFrom, int otherTo) =>
        this[to, otherTo] - this[to, otherFrom] - this[from, otherTo] + this[from, otherFrom];
}
