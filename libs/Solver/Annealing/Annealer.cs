namespace ExamPlatform.Solver;

/// <summary>One state under simulated annealing. <see cref="Sweep"/> is the main loop of the search.</summary>
internal sealed class Annealer
{
    // How many of each move a sweep tries, for each relocation.
    private const double KempeChains = 0.15;
    private const double Kicks = 0.05;
    private const double RoomMoves = 0.035;

    private const double PermutationsPerGroup = 0.4;
    private const int SweepsBetweenBests = 4;
    private const int QuenchSweeps = 6;

    private readonly SearchRandom random;
    private readonly SearchBudget budget;
    private readonly RelocateMove relocate;
    private readonly (Move Move, int PerSweep)[] otherMoves;
    private readonly SlotPermutation permutation;
    private readonly WeightedSampler sampler;
    private readonly PenaltyManager penalties;
    private readonly int permutations;
    private bool feasibleOnly;
    private int sweeps;

    public Annealer(SearchState start, SearchRandom random, SearchBudget budget)
    {
        (State, Best) = (start.Copy(), new BestState(start));
        (this.random, this.budget) = (random, budget);
        penalties = new PenaltyManager(State, random);
        sampler = new WeightedSampler(State);
        sampler.Resample(random);
        var relocations = sampler.Sample.Length;
        relocate = new RelocateMove(State, random);
        permutation = new SlotPermutation(State, random);
        permutations = start.Instance.Goal == Goal.Cost ? (int)(PermutationsPerGroup * start.Instance.Groups.Count) : 0;
        otherMoves =
        [
            (new KempeChainMove(State, random), (int)(relocations * KempeChains)),
            (new KickMove(State, random), (int)(relocations * Kicks)),
            (new RoomMove(State, random), start.Instance.Problem.Rooms.Length > 1
                ? (int)Math.Ceiling(relocations * RoomMoves)
                : 0),
        ];
        MovesPerSweep = relocations + otherMoves.Sum(move => move.PerSweep);
    }

    public SearchState State { get; }

    public BestState Best { get; }

    public int MovesPerSweep { get; }

    public bool HasBeenFeasible { get; private set; }

    /// <summary>Cost plus penalty, averaged over recent sweeps, since at any one moment it is mostly noise.</summary>
    public double MeanCost { get; private set; }

    /// <summary>Tries a few moves for each exam group at one temperature, and then adapts the penalty weights.</summary>
    /// <param name="progress">The share of the search that is done.</param>
    public void Sweep(double temperature, double progress)
    {
        TryMoves(temperature);
        var feasible = feasibleOnly ? State.IsFeasible(random, growth: 1) : penalties.Update(temperature, progress, sweeps);
        sweeps++;
        HasBeenFeasible |= feasible;
        if (feasible && sweeps % SweepsBetweenBests == 0)
        {
            Best.Offer(State);
        }

        if (sweeps % PenaltyManager.SweepsBetweenDecays == 0)
        {
            permutation.Run(permutations, temperature);
            sampler.Resample(random);
            MeanCost += (State.Total().Sum - MeanCost) / Math.Min(4, sweeps / PenaltyManager.SweepsBetweenDecays);
        }
    }

    /// <summary>Goes on from a feasible state, and from now on accepts no move that breaks a hard rule.</summary>
    public void StayFeasibleFrom(SearchState feasible)
    {
        State.CopyFrom(feasible);
        State.MakeWeightsProhibitive(random);
        feasibleOnly = true;
    }

    /// <summary>Cools to zero in a few sweeps, then removes the remaining breaches. True if none is left.</summary>
    public bool Quench(double temperature, Func<bool> giveUp)
    {
        for (var sweep = 1; sweep <= QuenchSweeps && !giveUp(); sweep++)
        {
            TryMoves(temperature * (QuenchSweeps - sweep) / QuenchSweeps);
            State.RaiseWeights(share: 0.3, temperature, random);
        }

        // Low weights remove breaches at the least harm to the cost, so they are tripled only when the search stalls.
        State.SetTemperature(0);
        var breakout = new BreakoutSearch(State, random, budget);
        var leastWeight = temperature + 1;
        while (!breakout.Run(leastWeight, BreakoutSearch.RoundsBetweenWalks - 1, giveUp))
        {
            if (giveUp() || leastWeight > BreachTracker.MaxWeight / 16)
            {
                return false;
            }

            leastWeight *= 3;
            State.ScaleWeights(kept: 1, leastWeight, random);
        }

        return true;
    }

    public void CopyFrom(Annealer other)
    {
        State.CopyFrom(other.State);
        penalties.CopyFrom(other.penalties);
        (MeanCost, feasibleOnly) = (other.MeanCost, other.feasibleOnly);
    }

    /// <summary>
    /// Accepting any delta up to the temperature times an exponential variate is the Metropolis criterion, with the random
    /// number drawn first.
    /// </summary>
    private void TryMoves(double temperature)
    {
        State.SetTemperature(feasibleOnly ? 0 : temperature);
        var groups = sampler.Sample;
        foreach (var group in groups)
        {
            sampler.Record(group, relocate.Try(group, temperature * random.Exponential()));
        }

        foreach (var (move, count) in otherMoves)
        {
            for (var iteration = 0; iteration < count; iteration++)
            {
                move.Try(groups[random.Below(groups.Length)], temperature * random.Exponential());
            }
        }

        budget.Count(MovesPerSweep);
    }
}
