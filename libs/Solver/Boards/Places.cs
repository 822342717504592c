using System.Numerics;

namespace ExamPlatform.Solver;

/// <summary>Each sitting's slot, and each slot's sittings as bits.</summary>
internal sealed class Places
{
    private readonly int words;
    private readonly ulong[] members;

    public Places(Puzzle puzzle)
    {
        words = puzzle.Conflicts.Words;
        members = new ulong[(puzzle.Nowhere + 1) * words];
        SlotOf = new int[puzzle.Sittings.Count];
        for (var sitting = 0; sitting < SlotOf.Length; sitting++)
        {
            Put(sitting, puzzle.Nowhere);
        }
    }

    public int[] SlotOf { get; }

    public ReadOnlySpan<ulong> In(int slot) => members.AsSpan(slot * words, words);

    public void Put(int sitting, int slot)
    {
        members[(SlotOf[sitting] * words) + (sitting >> 6)] &= ~(1UL << sitting);
        members[(slot * words) + (sitting >> 6)] |= 1UL << sitting;
        SlotOf[sitting] = slot;
    }

    public int Count(ReadOnlySpan<ulong> sittings, int slot)
    {
        var present = In(slot);
        var count = 0;
        for (var word = 0; word < present.Length; word++)
        {
            count += BitOperations.PopCount(sittings[word] & present[word]);
        }

        return count;
    }

    /// <summary>Those of the sittings that are in the slot.</summary>
    public Among Among(ReadOnlySpan<ulong> sittings, int slot) => new(sittings, In(slot));

    /// <summary>The first of the slot's sittings from the given one on, going round; -1 if the slot is empty.</summary>
    public int NextIn(int slot, int from)
    {
        var present = In(slot);
        var word = from >> 6;
        var bits = present[word] & (ulong.MaxValue << from);
        for (var left = words; bits == 0 && left > 0; left--)
        {
            word = word + 1 == words ? 0 : word + 1;
            bits = present[word];
        }

        return bits == 0 ? -1 : (word << 6) + BitOperations.TrailingZeroCount(bits);
    }

    public void CopyFrom(Places other)
    {
        other.members.CopyTo(members, 0);
        other.SlotOf.CopyTo(SlotOf, 0);
    }
}

/// <summary>Walks the bits that two sets have in common, allocating nothing.</summary>
internal ref struct Among(ReadOnlySpan<ulong> first, ReadOnlySpan<ulong> second)
{
    private readonly ReadOnlySpan<ulong> first = first;
    private readonly ReadOnlySpan<ulong> second = second;
    private int word = -1;
    private ulong bits;

    public readonly int Current => (word << 6) + BitOperations.TrailingZeroCount(bits);

    public readonly Among GetEnumerator() => this;

    public bool MoveNext()
    {
        bits &= bits - 1;
        while (bits == 0)
        {
            if (++word >= first.Length)
            {
                return false;
            }

            bits = first[word] & second[word];
        }

        return true;
    }
}
