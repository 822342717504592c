using System.Numerics;

namespace ExamPlatform.Solver;

/// <summary>Each exam group's slot, and each slot's groups as bits.</summary>
internal sealed class SlotAssignment
{
    private readonly int words;
    private readonly ulong[] members;

    public SlotAssignment(Instance instance)
    {
        words = instance.Conflicts.Words;
        members = new ulong[(instance.NoSlot + 1) * words];
        SlotOf = new int[instance.Groups.Count];
        for (var group = 0; group < SlotOf.Length; group++)
        {
            Put(group, instance.NoSlot);
        }
    }

    public int[] SlotOf { get; }

    public ReadOnlySpan<ulong> In(int slot) => members.AsSpan(slot * words, words);

    public void Put(int group, int slot)
    {
        members[(SlotOf[group] * words) + (group >> 6)] &= ~(1UL << group);
        members[(slot * words) + (group >> 6)] |= 1UL << group;
        SlotOf[group] = slot;
    }

    public int Count(ReadOnlySpan<ulong> groups, int slot)
    {
        var present = In(slot);
        var count = 0;
        for (var word = 0; word < present.Length; word++)
        {
            count += BitOperations.PopCount(groups[word] & present[word]);
        }

        return count;
    }

    /// <summary>Those of the groups that are in the slot.</summary>
    public CommonBits Among(ReadOnlySpan<ulong> groups, int slot) => new(groups, In(slot));

    /// <summary>The first of the slot's groups from the given one on, wrapping at the end; -1 if the slot is empty.</summary>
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

    public void CopyFrom(SlotAssignment other)
    {
        other.members.CopyTo(members, 0);
        other.SlotOf.CopyTo(SlotOf, 0);
    }
}

/// <summary>Enumerates the bits that two sets have in common, allocating nothing.</summary>
internal ref struct CommonBits(ReadOnlySpan<ulong> first, ReadOnlySpan<ulong> second)
{
    private readonly ReadOnlySpan<ulong> first = first;
    private readonly ReadOnlySpan<ulong> second = second;
    private int word = -1;
    private ulong bits;

    public readonly int Current => (word << 6) + BitOperations.TrailingZeroCount(bits);

    public readonly CommonBits GetEnumerator() => this;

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
