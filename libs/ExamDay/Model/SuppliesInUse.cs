using System.Runtime.Intrinsics;

namespace ExamPlatform.ExamDay;

/// <summary>What a plan draws from each pool of <see cref="Supplies"/>, and what it lacks in all.</summary>
internal sealed class SuppliesInUse(Supplies supplies)
{
    private readonly Vector256<int>[] used = new Vector256<int>[supplies.Pools];

    public Supplies Supplies => supplies;

    public int Lacking { get; private set; }

    public int LackingIn(int pool, Vector256<int> more = default) => supplies.Lacking(pool, used[pool] + more);

    public void Add(int slot, Vector256<int> more)
    {
        foreach (var pool in supplies.PoolsOf(slot))
        {
            Lacking += LackingIn(pool, more) - LackingIn(pool);
            used[pool] += more;
        }
    }

    public void CopyFrom(SuppliesInUse other)
    {
        other.used.CopyTo(used, 0);
        Lacking = other.Lacking;
    }
}
