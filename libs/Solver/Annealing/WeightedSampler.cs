namespace ExamPlatform.Solver;

/// <summary>
/// Chooses the exam groups that a sweep tries to move. A group whose moves are nearly all accepted costs too little to matter at
/// this temperature, yet its moves take most of the time. So it is sampled less often than one that is about to stop moving.
/// </summary>
internal sealed class WeightedSampler
{
    private const int SamplesPerGroup = 4;

    // The time that an accepted move takes, in rejected moves: a fixed part, and a part for each row of the table to update.
    private const double EffortPerMove = 5;
    private const double EffortPerNeighbour = 0.16;

    // A group is sampled in proportion to this power of its headcount.
    private const double SizeExponent = 0.22;

    // The share of the counts of moves that is kept at each resampling.
    private const float Memory = 0.8f;

    private readonly int[] movable;
    private readonly double[] effort;
    private readonly double[] weights;
    private readonly double[] sizeWeights;
    private readonly float[] tried;
    private readonly float[] accepted;
    private readonly int[] sample;

    public WeightedSampler(SearchState state)
    {
        var instance = state.Instance;
        movable =
            [.. Enumerable.Range(0, instance.Groups.Count).Where(at => state.IsPlaced(at) || instance.Goal == Goal.Placement)];
        effort = [.. movable.Select(group => EffortPerMove + (EffortPerNeighbour * instance.Conflicts.Degree(group)))];
        sizeWeights = [.. movable.Select(group => Math.Pow(instance.Groups.All[group].Headcount + 1, SizeExponent))];
        weights = new double[movable.Length];
        (tried, accepted) = (new float[instance.Groups.Count], new float[instance.Groups.Count]);
        sample = new int[movable.Length * SamplesPerGroup];
    }

    public ReadOnlySpan<int> Sample => sample;

    public void Record(int group, bool moved)
    {
        tried[group]++;
        accepted[group] += moved ? 1 : 0;
    }

    /// <summary>Systematic sampling, which gives each group its expected number of entries to within one.</summary>
    public void Resample(SearchRandom random)
    {
        var total = 0.0;
        for (var at = 0; at < movable.Length; at++)
        {
            var group = movable[at];
            total += weights[at] = sizeWeights[at] / (1 + (effort[at] * accepted[group] / (tried[group] + 1)));
            (tried[group], accepted[group]) = (tried[group] * Memory, accepted[group] * Memory);
        }

        var (filled, due) = (0, random.Fraction());
        for (var at = 0; at < movable.Length; at++)
        {
            due += weights[at] * sample.Length / total;
            for (; filled < sample.Length && filled + 1 <= due; filled++)
            {
                sample[filled] = movable[at];
            }
        }

        sample.AsSpan(filled).Fill(movable.LastOrDefault());
        random.Shuffle(sample);
    }
}
