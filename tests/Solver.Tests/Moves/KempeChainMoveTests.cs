namespace ExamPlatform.Solver.Tests;

public sealed class KempeChainMoveTests : MoveTests
{
    [Fact]
    public void Three_exams_that_clash_in_a_chain_change_slots_together()
    {
        var problem = Sitting("AB", "BC").With(new Early([A]) { Weight = 5 }) with { Slots = Days(1)[..2] };

        Assert.Equal([0, 1, 0], Descend(problem, At(1, 0, 1)).Slots());
    }

    private protected override double? Try(SearchState state, SearchRandom random, int group, double threshold) =>
        DeltaOf(new KempeChainMove(state, random), group, threshold);
}
