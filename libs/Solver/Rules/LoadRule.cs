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

    /// <summary>Lists at least the cases in whose breach the sitting would have a part, if it were in that slot.</summary>
    public virtual void Gather(int sitting, int slot, Places places, CaseList cases) => cases.Add(CasesOf[sitting]);

    protected static IEnumerable<int[]> StudentsWith(int leastExams, Puzzle puzzle) =>
        puzzle.Problem.Students.Select(puzzle.Sittings.SatBy).Where(sittings => sittings.Length >= leastExams);
}
