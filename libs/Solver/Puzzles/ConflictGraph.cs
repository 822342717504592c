using System.Numerics;
using System.Runtime.CompilerServices;

namespace ExamPlatform.Solver;

/// <summary>
/// Which sittings share students. Each conflict is listed from both ends, in order of neighbour, and is also a bit in its
/// sitting's row, so that a row ANDed with a slot's members gives the clashes there.
/// </summary>
internal sealed class ConflictGraph
{
    private readonly ulong[] rows;
    private readonly int[] conflictsBeforeWord;

    public ConflictGraph(Problem problem, Sittings sittings)
    {
        var index = ProblemIndex.Of(problem);
        Words = (sittings.Count + 63) / 64;
        rows = new ulong[sittings.Count * Words];
        conflictsBeforeWord = new int[rows.Length];
        First = new int[sittings.Count + 1];
        var (neighbours, shared) = (new List<int>(), new List<int>());
        var inCommon = new int[sittings.Count];
        for (var sitting = 0; sitting < sittings.Count; sitting++)
        {
            var row = rows.AsSpan(sitting * Words, Words);
            foreach (var student in sittings.All[sitting].Exams.SelectMany(index.Enrolled))
            {
                foreach (var exam in student.Exams)
                {
                    if (sittings.Of[exam] is >= 0 and var other && other != sitting)
                    {
                        inCommon[other]++;
                        row[other >> 6] |= 1UL << other;
                    }
                }
            }

            for (var word = 0; word < Words; word++)
            {
                conflictsBeforeWord[(sitting * Words) + word] = neighbours.Count;
                for (var bits = row[word]; bits != 0; bits &= bits - 1)
                {
                    var other = (word << 6) + BitOperations.TrailingZeroCount(bits);
                    neighbours.Add(other);
                    shared.Add(inCommon[other]);
                    inCommon[other] = 0;
                }
            }

            First[sitting + 1] = neighbours.Count;
        }

        (Neighbours, Shared) = ([.. neighbours], [.. shared]);
    }

    public int Words { get; }

    /// <summary>Where each sitting's conflicts begin, and lastly where they all end.</summary>
    public int[] First { get; }

    public int[] Neighbours { get; }

    /// <summary>The students in common, by conflict.</summary>
    public int[] Shared { get; }

    public int Degree(int sitting) => First[sitting + 1] - First[sitting];

    public ReadOnlySpan<int> NeighboursOf(int sitting) => Neighbours.AsSpan(First[sitting], Degree(sitting));

    public ReadOnlySpan<ulong> Row(int sitting) => rows.AsSpan(sitting * Words, Words);

    /// <summary>The conflict's place in the sitting's list, or -1 if the two share no student.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Between(int sitting, int other)
    {
        var word = (sitting * Words) + (other >> 6);
        var bit = 1UL << other;
        return (rows[word] & bit) == 0 ? -1 : conflictsBeforeWord[word] + BitOperations.PopCount(rows[word] & (bit - 1));
    }
}
