namespace ExamPlatform.Solver.Tests;

public sealed class PricingTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 60)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_move_costs_what_it_was_priced_at_and_the_cost_is_the_evaluators(int seed)
    {
        var problem = RandomProblems.Make(seed);
        var (board, dice) = Start(problem, seed);
        var (moves, order) = (new Moves(board, dice), new SlotOrder(board, dice));
        var placed = Enumerable.Range(0, board.Puzzle.Sittings.Count).Where(board.IsPlaced).ToArray();
        var made = 0;
        for (var turn = 0; turn < 400; turn++)
        {
            var before = board.Add().WithFines;
            var (sitting, allowance) = (placed[dice.Below(placed.Length)], 300 * dice.Exponential());
            var price = (turn % 5) switch
            {
                0 => Paid(moves.Relocate(sitting, allowance)),
                1 => Paid(moves.Chain(sitting, allowance)),
                2 => Paid(moves.Kick(sitting, allowance)),
                3 => Paid(problem.Rooms.Length > 0 && moves.ChangeRoom(sitting, allowance)),
                _ => order.Shuffle(1, allowance),
            };

            Assert.Equal(before + price, board.Add().WithFines, 1e-3);
            if (turn % 20 == 0)
            {
                var score = Evaluator.Score(problem, Draft.Write(board, Timetable.Empty(problem)));
                Assert.Equal(score.Raw, board.Add().Cost);
                Assert.True(board.Inspect(0.2, 10, dice) > 0 || score.Broken.Keys.All(rule => rule == "unplaced"));
                board.Ease(0.9, 5, dice);
            }
        }

        Assert.True(made > 10, $"Only {made} moves were made.");

        double Paid(bool moved)
        {
            made += moved ? 1 : 0;
            return moved ? moves.Price : 0;
        }
    }

    [Fact]
    public void A_lap_of_the_search_allocates_nothing()
    {
        var (board, dice) = Start(University, 1);
        var walker = new Walker(board, dice, new Budget(new() { Moves = 1 }, CancellationToken.None));

        // The runtime may allocate while it is still compiling, so the quietest of several stretches counts.
        var allocated = Enumerable.Range(0, 5).Min(_ =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var lap = 0; lap < 40; lap++)
            {
                walker.Lap(20, 0.5);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        });

        Assert.Equal(0, allocated);
    }

    private static (Board Board, Solver.Dice Dice) Start(Problem problem, int seed)
    {
        var (options, dice) = (new SearchOptions { Moves = 1 }, new Solver.Dice((ulong)seed));
        var budget = new Budget(options, CancellationToken.None);
        var board = Construction.Run(problem, Commitments.ForSearch(problem, options), dice, budget);
        board.Ease(0, 5, dice);
        return (board, dice);
    }
}
