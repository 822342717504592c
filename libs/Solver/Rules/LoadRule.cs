namespace ExamPlatform.Solver;

/// <summary>
/// A rule about three or more sittings at once, which no table of pairs can price. It is judged case by case, and only for
/// moves that the tables have already passed. A case is usually one student's sittings.
/// </summary>
internal abstract class LoadRule
{
    protected LoadRule(Puzzle puzzle, IEnumerable<int[]> cases, int? weight)
    {
        Weight = weight;
        Cases = [.. cases];
        var casesOf = Array.ConvertAll(puzzle.Sittings.All, _ => new List<int>());
        foreach (var (at, sittings) in Cases.Index())
        {
            Array.ForEach(sittings, sitting => casesOf[sitting].Add(at));
        }

        CasesOf = Array.ConvertAll(casesOf, list => list.ToArray());
    }

    public int? Weight { get; }

    public int[][] Cases { get; }

    public int[][] CasesOf { get; }

    /// <summary>Above this heat the search ignores the rule, because the costs will put most of it right as it cools.</summary>
    public double HeededBelow { get; protected init; } = double.PositiveInfinity;

    public abstract int Breaches(int at, Places places);

    /// <summary>False only if the sitting, in that slot, can have no part in a breach.</summary>
    public virtual bool Concerns(int sitting, int slot, Places places) => true;

    protected static IEnumerable<int[]> StudentsWith(int leastExams, Puzzle puzzle) =>
        puzzle.Problem.Students.Select(puzzle.Sittings.SatBy).Where(sittings => sittings.Length >= leastExams);
}
