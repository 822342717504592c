using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ExamPlatform.Solver;

/// <summary>
/// A <see cref="LoadConstraint"/> in arrays. A scope is a set of exam groups, and stands for all the people who have just those.
/// A tally is a vector with a lane for each window, which counts a scope's groups in the window and, in its low bits, in the
/// window's head. So one addition counts a group in sixteen windows.
/// </summary>
internal sealed class LoadData
{
    private const int Lanes = SlotMatrix.Lanes;
    private const int HeadBits = 16;
    private const int OneInTail = 1 << HeadBits;
    private const int OneInHead = OneInTail + 1;

    private readonly int[] tallies;
    private readonly int[][] others;

    public LoadData(LoadConstraint constraint, ExamGroups groups, int slots)
    {
        Constraint = constraint;
        var scopes = constraint.People.Where(exams => exams.Length > constraint.Limit).Select(groups.Holding)
            .Where(scope => scope.Length > constraint.Limit).CountBy(scope => scope, new SameGroups())
            .OrderBy(scope => scope.Key.Length).ToArray();
        (Scopes, People) = (Array.ConvertAll(scopes, scope => scope.Key), Array.ConvertAll(scopes, scope => scope.Value));
        others = ListOthers(Scopes, groups.Count);

        Columns = (constraint.Windows.Length + Lanes - 1) / Lanes * Lanes;
        tallies = new int[(slots + 1) * Columns];
        foreach (var (at, window) in constraint.Windows.Index())
        {
            Array.ForEach(window.Head, slot => tallies[(slot * Columns) + at] = OneInHead);
            Array.ForEach(window.Tail, slot => tallies[(slot * Columns) + at] = OneInTail);
        }

        Blocks = Array.ConvertAll(constraint.Windows, WindowBlock.Of);
        var windowsOfSlot =
            Enumerable.Range(0, slots + 1).Max(slot => Columns - tallies.AsSpan(slot * Columns, Columns).Count(0));
        MostPerMove = windowsOfSlot + (constraint.Windows.All(window => window.Tail is []) ? 0 : Scopes.LastOrDefault([]).Length);
    }

    public LoadConstraint Constraint { get; }

    /// <summary>Shortest first, so that loops over them branch predictably.</summary>
    public int[][] Scopes { get; }

    /// <summary>By scope, how many it stands for.</summary>
    public int[] People { get; }

    /// <summary>The number of windows, rounded up to whole vectors.</summary>
    public int Columns { get; }

    /// <summary>By window, its slots in the form that the cost table adds.</summary>
    public WindowBlock[][] Blocks { get; }

    /// <summary>The most breaches that placing one group can add to one scope.</summary>
    public int MostPerMove { get; }

    /// <summary>The group's scopes, each without the group itself.</summary>
    public ScopeReader Others(int group) => new(others[group]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<int> Tally(int slot, int column) =>
        Vector512.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(tallies), (nuint)((slot * Columns) + column));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<int> Tally(ReadOnlySpan<int> groups, int[] slotOf, int column)
    {
        var tally = Vector512<int>.Zero;
        foreach (var group in groups)
        {
            tally += Tally(slotOf[group], column);
        }

        return tally;
    }

    /// <summary>The least tally at which so many more groups could cause a breach.</summary>
    public Vector512<int> Within(int more) => Vector512.Create((Constraint.Limit + 1 - more) << HeadBits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<int> Breaches(Vector512<int> tally, Vector512<int> limit) =>
        Vector512.AndNot(
            Vector512.Max((tally >> HeadBits) - limit, Vector512<int>.Zero),
            Vector512.Equals(tally & Vector512.Create(OneInTail - 1), Vector512<int>.Zero));

    /// <summary>The breaches that one more group would add, in each window's head and in its tail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector512<int> Head, Vector512<int> Tail) Added(Vector512<int> tally, Vector512<int> limit)
    {
        var now = Breaches(tally, limit);
        return (
            Breaches(tally + Vector512.Create(OneInHead), limit) - now,
            Breaches(tally + Vector512.Create(OneInTail), limit) - now);
    }

    /// <summary>Each group's scopes are copied out in a row, so that a move reads memory in order.</summary>
    private static int[][] ListOthers(int[][] scopes, int groups)
    {
        var lists = Enumerable.Range(0, groups).Select(_ => new List<int>()).ToArray();
        foreach (var (at, scope) in scopes.Index())
        {
            for (var own = 0; own < scope.Length; own++)
            {
                lists[scope[own]].AddRange([at, scope.Length - 1]);
                lists[scope[own]].AddRange(scope.AsSpan(..own));
                lists[scope[own]].AddRange(scope.AsSpan((own + 1)..));
            }
        }

        return Array.ConvertAll(lists, list => list.ToArray());
    }

    private sealed class SameGroups : IEqualityComparer<int[]>
    {
        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(int[] obj)
        {
            var hash = default(HashCode);
            hash.AddBytes(MemoryMarshal.AsBytes(obj.AsSpan()));
            return hash.ToHashCode();
        }
    }
}

/// <summary>
/// Sixteen slots from <paramref name="Column"/> on, with all bits set in those of a window's head, or its tail.
/// </summary>
internal readonly record struct WindowBlock(int Column, Vector512<int> Head, Vector512<int> Tail)
{
    private const int Lanes = SlotMatrix.Lanes;

    public static WindowBlock[] Of(Window window) =>
    [
        .. window.Head.Concat(window.Tail).Select(slot => slot / Lanes * Lanes).Distinct()
            .Select(column => new WindowBlock(column, Mask(window.Head, column), Mask(window.Tail, column))),
    ];

    private static Vector512<int> Mask(int[] slots, int column) =>
        Vector512.Create<int>(Enumerable.Range(column, Lanes).Select(slot => slots.Contains(slot) ? -1 : 0).ToArray());
}

/// <summary>Enumerates scopes that are written in a row, each as its number, its length and its groups.</summary>
internal ref struct ScopeReader(ReadOnlySpan<int> written)
{
    private readonly ReadOnlySpan<int> written = written;
    private int next;

    public int Scope { get; private set; }

    public ReadOnlySpan<int> Groups { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (next >= written.Length)
        {
            return false;
        }

        Scope = written[next];
        Groups = written.Slice(next + 2, written[next + 1]);
        next += 2 + Groups.Length;
        return true;
    }
}
