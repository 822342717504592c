namespace ExamPlatform.Samples;

/// <summary>The random choices that make a generated problem.</summary>
internal sealed class SampleRandom(ulong seed) : SplitMix64(seed)
{
    public int Below(int limit) => (int)(Next() % (ulong)limit);

    public int Between(int least, int most) => least + Below(most - least + 1);

    public bool Chance(int percent) => Below(100) < percent;

    public T Pick<T>(IReadOnlyList<T> items) => items[Below(items.Count)];

    /// <summary>Distinct numbers below the limit, ascending.</summary>
    public int[] Some(int count, int limit) => [.. Shuffled(Enumerable.Range(0, limit)).Take(count).Order()];

    public T[] Shuffled<T>(IEnumerable<T> items)
    {
        var shuffled = items.ToArray();
        for (var last = shuffled.Length - 1; last > 0; last--)
        {
            var other = Below(last + 1);
            (shuffled[last], shuffled[other]) = (shuffled[other], shuffled[last]);
        }

        return shuffled;
    }
}
