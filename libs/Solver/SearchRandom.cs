namespace ExamPlatform.Solver;

internal sealed class SearchRandom(ulong seed) : SplitMix64(seed)
{
    private const int Quantiles = 4096;

    private static readonly float[] Exponentials =
        [.. Enumerable.Range(0, Quantiles).Select(quantile => (float)-Math.Log((quantile + 0.5) / Quantiles))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int limit) => (int)(((Next() >> 32) * (ulong)limit) >> 32);

    public double Fraction() => (Next() >> 11) / (double)(1L << 53);

    /// <summary>Exponentially distributed with mean 1, from a table because a logarithm is slow.</summary>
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
