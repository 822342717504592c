namespace ExamPlatform.Solver.Tests;

public sealed class RoomMoveTests : MoveTests
{
    [Fact]
    public void An_exam_takes_the_room_that_it_prefers_from_one_that_does_not_mind()
    {
        var problem = Sized(3, 3).WithRooms(3, 3).With(new BarredRooms([A], [0]) { Weight = 5 });

        var moved = Descend(problem, new([In(0, (0, 3)), In(0, (1, 3))]));

        Assert.Equal([In(0, (1, 3)), In(0, (0, 3))], moved.Placements);
    }

    private protected override bool AppliesTo(Problem problem) => problem.Rooms.Length > 0;

    private protected override double? Try(SearchState state, SearchRandom random, int group, double threshold) =>
        DeltaOf(new RoomMove(state, random), group, threshold);
}
