namespace ExamPlatform.Solver.Tests;

public sealed class KickMoveTests : MoveTests
{
    [Fact]
    public void An_exam_takes_the_slot_of_one_that_it_clashes_with_which_goes_to_a_third()
    {
        var problem = Sitting("AB").With(new Early([A]) { Weight = 5 }, new BarredSlots([B], [1]), new BarredSlots([A], [2]));

        Assert.Equal([0, 2], Descend(problem with { Slots = Days(1) }, At(1, 0)).Slots());
    }

    private protected override double? Try(SearchState state, SearchRandom random, int group, double threshold) =>
        DeltaOf(new KickMove(state, random), group, threshold);
}
