namespace ExamPlatform.Solver;

/// <summary>
/// Adapts the penalty weights during annealing. At first they decay about as fast as breaches raise them, so a few hard rules
/// are always broken and every exam stays free to move. The decay then tapers off, and the weights grow faster the longer the
/// state stays infeasible, so that it becomes feasible while the temperature still lets its cost recover.
/// </summary>
internal sealed class PenaltyManager(SearchState state, SearchRandom random)
{
    public const int SweepsBetweenDecays = 16;

    // In a run of the usual number of sweeps, each sweep adds this share to the weight of a breach.
    private const double UsualGrowth = 0.016;
    private const double UsualSweeps = 8000;

    // A shorter run has fewer sweeps in which to find the right weights. Growth rises by this power of how much shorter it is.
    private const double ShortRunExponent = 0.4;
    private const double DecayPerGrowth = 0.3;

    // Multiples of the current temperature.
    private const double GrowthScale = 14;
    private const double LeastWeight = 0.6;

    // Shares of the search.
    private const double FullDecayUntil = 0.5;
    private const double NoDecayFrom = 0.88;
    private const double FeasibilityDueFrom = 0.6;

    // The exponential rate at which growth rises with the share of the search for which feasibility is overdue.
    private const double Urgency = 8;

    private double lastTemperature;
    private double lastFeasible = FeasibilityDueFrom;

    /// <summary>Call it after each sweep. True if the state is feasible.</summary>
    public bool Update(double temperature, double progress, int sweeps)
    {
        var growth = UsualGrowth * Math.Pow(UsualSweeps * Math.Max(progress, 0.01) / (sweeps + 1), ShortRunExponent);
        if (sweeps % SweepsBetweenDecays == 0)
        {
            // Weights also follow the temperature down, less and less closely. The first call sets them all to the least.
            var decay = growth * DecayPerGrowth * Math.Clamp((NoDecayFrom - progress) / (NoDecayFrom - FullDecayUntil), 0, 1);
            var cooled = lastTemperature == 0
                ? 0
                : Math.Pow(temperature / lastTemperature, Math.Max(0, NoDecayFrom - progress) / 2);

            // The least weight rises steeply near the end, when there would be no time to remove a new breach.
            var least = temperature * (LeastWeight + (3 * Math.Pow(progress, 4)));
            state.ScaleWeights(cooled * Math.Exp(-decay * SweepsBetweenDecays), least, random);
            lastTemperature = temperature;
        }

        growth *= Math.Exp(Urgency * Math.Max(0, progress - lastFeasible));

        var feasible = state.RaiseWeights(Math.Min(1, growth), temperature * GrowthScale, random) == 0 && !state.IgnoresSomeRule;
        state.Rooms.Shortages?.RaiseWeights(state.Breaches);
        if (feasible)
        {
            lastFeasible = Math.Max(lastFeasible, progress);
        }

        return feasible;
    }

    public void CopyFrom(PenaltyManager other) => (lastTemperature, lastFeasible) = (other.lastTemperature, other.lastFeasible);
}
