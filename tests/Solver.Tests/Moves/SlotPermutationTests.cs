namespace ExamPlatform.Solver.Tests;

public sealed class SlotPermutationTests : MoveTests
{
    [Fact]
    public void Whole_slots_change_places_with_their_exams_in_their_rooms()
    {
        var problem = Sitting("AB", "CB").WithRooms(2, 1) with { Slots = Days(1) };

        var moved = Descend(problem, new([In(0, (0, 1)), In(1, (0, 2)), In(0, (1, 1))]));

        var slots = moved.Slots();
        Assert.Equal((slots[A], 2), (slots[C], Math.Abs(slots[A] - slots[B])));
        Assert.Equal([0, 0, 1], moved.Placements.Select(placement => placement.Rooms.Single().Room));
    }

    private protected override double? Try(SearchState state, SearchRandom random, int group, double threshold) =>
        new SlotPermutation(state, random).Run(iterations: 1, Math.Max(0, threshold)) is var delta and not 0 ? delta : null;
}
