using System.Numerics;

namespace ExamPlatform.Solver;

/// <summary>
/// Which exam groups share students. Each conflict is listed from both ends, in order of neighbour, and is also a bit in its
/// group's row, so that a row ANDed with a slot's members gives the clashes there.
/// </summary>
internal sealed class ConflictGraph
{
    private readonly ulong[] rows;
    private readonly int[] conflictsBeforeWord;

    public ConflictGraph(Problem problem, ExamGroups groups)
    {
        var index = ProblemIndex.Of(problem);
        Words = (groups.Count + 63) / 64;
        rows = new ulong[groups.Count * Words];
        conflictsBeforeWord = new int[rows.Length];
        (First, SharedInAll) = (new int[groups.Count + 1], new long[groups.Count]);
        var (neighbours, shared) = (new List<int>(), new List<int>());
        var inCommon = new int[groups.Count];
        for (var group = 0; group < groups.Count; group++)
        {
            var row = rows.AsSpan(group * Words, Words);
            foreach (var student in groups.All[group].Exams.SelectMany(index.Enrolled))
            {
                foreach (var exam in student.Exams)
                {
                    if (groups.Of[exam] is >= 0 and var other && other != group)
                    {
                        inCommon[other]++;
                        row[other >> 6] |= 1UL << other;
                    }
                }
            }

            for (var word = 0; word < Words; word++)
            {
                conflictsBeforeWord[(group * Words) + word] = neighbours.Count;
                for (var bits = row[word]; bits != 0; bits &= bits - 1)
                {
                    var other = (word << 6) + BitOperations.TrailingZeroCount(bits);
                    neighbours.Add(other);
                    shared.Add(inCommon[other]);
                    SharedInAll[group] += inCommon[other];
                    inCommon[other] = 0;
                }
            }

            First[group + 1] = neighbours.Count;
        }

        (Neighbours, Shared) = ([.. neighbours], [.. shared]);
    }

    public int Words { get; }

    /// <summary>Where each group's conflicts begin, and lastly where they all end.</summary>
    public int[] First { get; }

    public int[] Neighbours { get; }

    /// <summary>The students in common, by conflict.</summary>
    public int[] Shared { get; }

    /// <summary>By group, the sum of <see cref="Shared"/> over its conflicts.</summary>
    public long[] SharedInAll { get; }

    public int Degree(int group) => First[group + 1] - First[group];

    public ReadOnlySpan<ulong> Row(int group) => rows.AsSpan(group * Words, Words);

    /// <summary>The conflict's place in the group's list, or -1 if the two share no student.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Between(int group, int other)
    {
        var word = (group * Words) + (other >> 6);
        var bit = 1UL << other;
        return (rows[word] & bit) == 0 ? -1 : conflictsBeforeWord[word] + BitOperations.PopCount(rows[word] & (bit - 1));
    }
}
