namespace ExamPlatform.Scoring.Tests;

public sealed class AttributionTests
{
    [Fact]
    public void The_parts_sum_to_the_delta_on_random_problems()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var problem = RandomProblems.Make(seed);
            var before = Scattered(problem, seed, seated: seed % 2 == 0);
            var other = Scattered(problem, -seed - 1, seated: seed % 3 == 0);
            var someUnmoved = other.Placements.Select((to, exam) => exam % 3 == 0 ? before.Placements[exam] : to);
            var after = other with { Placements = [.. someUnmoved] };

            var delta = Evaluator.Score(problem, after).Raw - Evaluator.Score(problem, before).Raw;

            Assert.Equal((seed, delta), (seed, Attribution.Of(problem, before, after).Sum(part => part.Delta)));
        }
    }

    [Fact]
    public void Each_moved_exam_answers_for_its_own_move() =>
        Assert.Equal([(A, -192), (C, 256)], Attribution.Of(Sitting("AB", "CD"), At(1, 2, 14, 2), At(0, 2, 1, 2)));

    [Fact]
    public void Two_exams_that_move_together_share_the_cost_evenly() =>
        Assert.Equal([(A, 128), (B, 128)], Attribution.Of(Sitting("AB"), At(0, 14), At(6, 7)));

    [Fact]
    public void A_pin_is_not_a_move()
    {
        var before = At(0, 1);

        Assert.Empty(Attribution.Of(Sitting("AB"), before, before.With(A, In(0) with { Pinned = true })));
    }
}
