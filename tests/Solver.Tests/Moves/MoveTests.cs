namespace ExamPlatform.Solver.Tests;

/// <summary>What every move must do. The tests of each move derive from this.</summary>
public abstract class MoveTests
{
    [Fact]
    public void Its_delta_is_the_change_in_cost_and_penalty_and_the_cost_is_the_evaluators()
    {
        var made = Enumerable.Range(1, 60).Select(seed => (Seed: seed, Problem: RandomProblems.Make(seed)))
            .Where(given => AppliesTo(given.Problem))
            .Sum(given => CountCheckedMoves(given.Problem, new SearchRandom((ulong)given.Seed)));

        Assert.True(made > 600, $"Only {made} moves were made.");
    }

    /// <summary>Tries the move once. Gives its delta, or null if it was not made.</summary>
    private protected abstract double? Try(SearchState state, SearchRandom random, int group, double threshold);

    private protected virtual bool AppliesTo(Problem problem) => true;

    private protected static double? DeltaOf(Move move, int group, double threshold) =>
        move.Try(group, threshold) ? move.Delta : null;

    /// <summary>Moves exam A at zero temperature until nothing more is gained.</summary>
    private protected Timetable Descend(Problem problem, Timetable start)
    {
        var random = new SearchRandom(1);
        var state = Constructed(problem, random, start);
        state.ScaleWeights(kept: 0, least: 100, random);
        for (var iteration = 0; iteration < 500; iteration++)
        {
            Try(state, random, A, threshold: -0.5);
        }

        return state.ToTimetable();
    }

    private int CountCheckedMoves(Problem problem, SearchRandom random)
    {
        var state = Constructed(problem, random);
        var placed = Enumerable.Range(0, state.Instance.Groups.Count).Where(state.IsPlaced).ToArray();
        var relocate = new RelocateMove(state, random);
        var made = 0;
        for (var iteration = 0; iteration < 200; iteration++)
        {
            // Relocations in between keep the state varied, with some hard rules broken.
            relocate.Try(placed[random.Below(placed.Length)], 300 * random.Exponential());
            var (before, threshold) = (state.Total().Sum, 300 * random.Exponential());

            var delta = Try(state, random, placed[random.Below(placed.Length)], threshold);

            made += delta is null ? 0 : 1;
            Assert.Equal(before + (delta ?? 0), state.Total().Sum, 1e-3);
            if (iteration % 20 == 0)
            {
                var score = Evaluator.Score(problem, state.ToTimetable());
                Assert.Equal(score.Raw, state.Total().Cost);
                Assert.True(state.RaiseWeights(0.2, 10, random) > 0 || score.Broken.Keys.All(rule => rule == "unplaced"));
                state.ScaleWeights(0.9, 5, random);
            }
        }

        return made;
    }
}
