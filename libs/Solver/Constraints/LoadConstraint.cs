namespace ExamPlatform.Solver;

/// <summary>
/// A constraint on three or more exam groups at once, which no matrix of pairs can hold. It is checked one scope at a time, and
/// only for moves that the cost table has not already rejected. A scope is usually the groups that one student sits.
/// </summary>
internal abstract class LoadConstraint
{
    protected LoadConstraint(Instance instance, IEnumerable<int[]> scopes, int? weight)
    {
        Weight = weight;
        Scopes = [.. scopes];
        var scopesOf = Array.ConvertAll(instance.Groups.All, _ => new List<int>());
        foreach (var (at, groups) in Scopes.Index())
        {
            Array.ForEach(groups, group => scopesOf[group].Add(at));
        }

        ScopesOf = Array.ConvertAll(scopesOf, list => list.ToArray());
    }

    public int? Weight { get; }

    public int[][] Scopes { get; }

    /// <summary>By group, the scopes that it is in.</summary>
    public int[][] ScopesOf { get; }

    /// <summary>At this temperature and above, the search ignores the constraint.</summary>
    public double ActiveBelow { get; protected init; } = double.PositiveInfinity;

    /// <summary>The breaches in the scope at this position.</summary>
    public abstract int Breaches(int at, SlotAssignment assignment);

    /// <summary>Adds at least the scopes in whose breach the group would have a part, if it were in that slot.</summary>
    public virtual void Collect(int group, int slot, SlotAssignment assignment, ScopeSet scopes) => scopes.Add(ScopesOf[group]);

    protected static IEnumerable<int[]> StudentsWith(int leastExams, Instance instance) =>
        instance.Problem.Students.Select(instance.Groups.SatBy).Where(groups => groups.Length >= leastExams);
}
