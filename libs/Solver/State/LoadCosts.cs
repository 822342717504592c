using System.Runtime.Intrinsics;

namespace ExamPlatform.Solver;

/// <summary>The cost of one load constraint or, if it is hard, a penalty weight for each of its scopes.</summary>
internal sealed class LoadCosts
{
    private readonly Instance instance;
    private readonly LoadData load;
    private readonly SlotAssignment assignment;
    private readonly CostTable costs;
    private readonly LoadTable table;

    // By scope.
    private readonly int[] weights;
    private readonly int[] breaches;

    public LoadCosts(Instance instance, LoadData load, SlotAssignment assignment, CostTable costs)
    {
        (this.instance, this.load, this.assignment, this.costs) = (instance, load, assignment, costs);
        table = new LoadTable(load, assignment, costs);
        breaches = new int[load.Scopes.Length];
        weights = [.. load.Scopes.Select((scope, at) =>
            (int)Math.Min((long)(load.Constraint.Weight ?? 0) * load.People[at], instance.Bounds.Cost(scope)))];
    }

    /// <summary>While it is not, it is neither charged nor checked.</summary>
    public bool Active { get; private set; } = true;

    private bool Hard => load.Constraint.Weight is null;

    public void SetTemperature(double temperature)
    {
        if (Active == temperature < load.Constraint.ActiveBelow)
        {
            return;
        }

        Active = !Active;
        for (var scope = 0; scope < weights.Length; scope++)
        {
            var count = table.Add(scope, Active ? weights[scope] : -weights[scope]);
            breaches[scope] = Active ? count : 0;
        }
    }

    public void Move(SlotChange move)
    {
        if (Active)
        {
            table.Move(move, weights, breaches);
        }
    }

    /// <inheritdoc cref="LoadTable.Correction"/>
    public long Correction(SlotChange move, int[] planned) => Active ? table.Correction(move, planned, weights) : 0;

    public void RaiseWeights(BreachTracker tracker, SearchRandom random)
    {
        for (var scope = Hard ? NextBroken(0) : -1; scope >= 0; scope = NextBroken(scope + 1))
        {
            SetWeight(scope, (int)(tracker.Record(weights[scope]) + random.Fraction()));
            Blame(tracker, load.Scopes[scope]);
        }
    }

    public void ScaleWeights(double kept, double least)
    {
        for (var scope = 0; Hard && scope < weights.Length; scope++)
        {
            var floor = Math.Min(least, instance.Bounds.LeastWeight(load.Scopes[scope]));
            SetWeight(scope, (int)Math.Ceiling(Math.Max(floor, kept * weights[scope])));
        }
    }

    public PenalisedCost Total()
    {
        var (count, charged) = (0L, 0L);
        for (var scope = NextBroken(0); scope >= 0; scope = NextBroken(scope + 1))
        {
            count += (long)breaches[scope] * load.People[scope];
            charged += (long)breaches[scope] * weights[scope];
        }

        return load.Constraint switch
        {
            { SearchOnly: true } => new PenalisedCost(0, charged, Shortfall: count),
            { Weight: { } weight } => new PenalisedCost(weight * count, 0),
            _ => new PenalisedCost(0, charged),
        };
    }

    public void CopyFrom(LoadCosts other)
    {
        Active = other.Active;
        other.weights.CopyTo(weights, 0);
        other.breaches.CopyTo(breaches, 0);
    }

    private int NextBroken(int from) => breaches.AsSpan(from).IndexOfAnyExcept(0) is >= 0 and var at ? from + at : -1;

    private void SetWeight(int scope, int weight)
    {
        if (weight == weights[scope])
        {
            return;
        }

        var change = costs.Reserve(load.Scopes[scope], weight - weights[scope], load.MostPerMove);
        weights[scope] += change;
        if (Active)
        {
            table.Add(scope, change);
        }
    }

    /// <summary>Blames the groups that are in a window with too many.</summary>
    private void Blame(BreachTracker tracker, int[] scope)
    {
        for (var column = 0; column < load.Columns; column += SlotMatrix.Lanes)
        {
            var broken = LoadData.Breaches(load.Tally(scope, assignment.SlotOf, column), Vector512.Create(load.Constraint.Limit));
            foreach (var group in scope)
            {
                if (broken * load.Tally(assignment.SlotOf[group], column) != Vector512<int>.Zero)
                {
                    tracker.Blame(group);
                }
            }
        }
    }
}
