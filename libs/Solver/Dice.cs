using System.Runtime.CompilerServices;

namespace ExamPlatform.Solver;

/// <summary>SplitMix64. <see cref="Random"/> does not promise that a seed gives the same numbers in a later runtime.</summary>
internal sealed class Dice(ulong seed)
{
    private const int Quantiles = 4096;

    private static readonly float[] Exponentials =
        [.. Enumerable.Range(0, Quantiles).Select(quantile => (float)-Math.Log((quantile + 0.5) / Quantiles))];

    private ulong state = seed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        var bits = state += 0x9e3779b97f4a7c15;
        bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
        return bits ^ (bits >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int limit) => (int)(((Next() >> 32) * (ulong)limit) >> 32);

    public double Fraction() => (Next() >> 11) / (double)(1L << 53);

    /// <summary>With mean 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Exponential() => Exponentials[Below(Quantiles)];

    public void Shuffle(Span<int> items)
    {
        for (var last = items.Length - 1; last > 0; last--)
        {
            var other = Below(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }
}
