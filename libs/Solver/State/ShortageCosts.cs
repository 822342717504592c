using System.Runtime.Intrinsics;
using ExamPlatform.ExamDay;

namespace ExamPlatform.Solver;

/// <summary>
/// The penalties for running short of <see cref="Supplies"/>. A shortage does not make a state infeasible, and only annealing
/// raises its weight: an exam that lacks an invigilator is better than an exam left out.
/// </summary>
internal sealed class ShortageCosts(Supplies supplies)
{
    private const double MaxWeight = BreachTracker.MaxWeight / 16;

    private readonly SuppliesInUse used = new(supplies);

    // By pool.
    private readonly double[] weights = new double[supplies.Pools];

    public bool IsShort(int slot) => supplies.PoolsOf(slot).Any(pool => used.LackingIn(pool) > 0);

    /// <summary>What it would add if the number of people in a room changed.</summary>
    public double RoomDelta(int slot, int room, int before, int after) => Delta(slot, supplies.ForRoom(room, before, after));

    public void ChangeRoom(int slot, int room, int before, int after) => used.Add(slot, supplies.ForRoom(room, before, after));

    /// <summary>Counts the students whom a group seats apart in another slot, and gives the change in penalty.</summary>
    public double Move(ExamGroup group, int from, int to)
    {
        var delta = 0.0;
        foreach (var exam in group.Exams)
        {
            if (supplies.ForApart(exam) is var need && need != Vector256<int>.Zero)
            {
                delta += Delta(from, -need);
                used.Add(from, -need);
                delta += Delta(to, need);
                used.Add(to, need);
            }
        }

        return delta;
    }

    public double RemovalGain(ExamGroup group, int slot)
    {
        if (used.Lacking == 0)
        {
            return 0;
        }

        var need = Vector256<int>.Zero;
        foreach (var exam in group.Exams)
        {
            need += supplies.ForApart(exam);
        }

        return -Delta(slot, -need);
    }

    public void RaiseWeights(BreachTracker breaches)
    {
        for (var pool = 0; pool < weights.Length; pool++)
        {
            if (used.LackingIn(pool) > 0)
            {
                weights[pool] = Math.Min(MaxWeight / supplies.Unit, breaches.Raise(weights[pool], supplies.Unit));
            }
        }
    }

    public void ScaleWeights(double kept, double least)
    {
        foreach (ref var weight in weights.AsSpan())
        {
            weight = Math.Max(Math.Min(least, MaxWeight) / supplies.Unit, kept * weight);
        }
    }

    public PenalisedCost Total()
    {
        var total = default(PenalisedCost);
        for (var pool = 0; pool < weights.Length; pool++)
        {
            var lacking = used.LackingIn(pool);
            total += new PenalisedCost(0, weights[pool] * lacking, (lacking + supplies.Unit - 1) / supplies.Unit);
        }

        return total;
    }

    public void CopyFrom(ShortageCosts other)
    {
        used.CopyFrom(other.used);
        other.weights.CopyTo(weights, 0);
    }

    private double Delta(int slot, Vector256<int> more)
    {
        var delta = 0.0;
        foreach (var pool in supplies.PoolsOf(slot))
        {
            delta += weights[pool] * (used.LackingIn(pool, more) - used.LackingIn(pool));
        }

        return delta;
    }
}
