namespace ExamPlatform.Solver.Tests;

public sealed class RelocateMoveTests : MoveTests
{
    [Fact]
    public void An_exam_goes_to_a_cheaper_slot() =>
        Assert.Equal([2, 0], Descend(Sitting("AB") with { Slots = Days(1) }, At(1, 0)).Slots());

    [Fact]
    public void An_exam_swaps_with_one_that_fills_the_only_room_of_a_cheaper_slot()
    {
        var problem = Sized(3, 3).WithRooms(3).With(new Early([A]) { Weight = 5 }) with { Slots = Days(1)[..2] };

        Assert.Equal([0, 1], Descend(problem, new([In(1, (0, 3)), In(0, (0, 3))])).Slots());
    }

    private protected override double? Try(SearchState state, SearchRandom random, int group, double threshold) =>
        DeltaOf(new RelocateMove(state, random), group, threshold);
}
