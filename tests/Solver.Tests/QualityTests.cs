namespace ExamPlatform.Solver.Tests;

public sealed class QualityTests
{
    /// <summary>
    /// Seeds differ with a standard deviation of about 380, so the limit is two and a half standard errors above today's mean of
    /// 3,670. A change that only reshuffles the random numbers passes, and one that costs a tenth fails. Lower it after a gain.
    /// </summary>
    [Fact]
    public void A_million_moves_bring_the_generated_university_to_a_known_mean_cost()
    {
        var costs = Enumerable.Range(1, 9).AsParallel().Select(seed =>
        {
            var timetable = Solve(University, 1_000_000, new() { Seed = (ulong)seed });
            Assert.Equal(0, timetable.Unplaced());
            return Evaluator.Score(University, timetable).Raw;
        });

        Assert.InRange(costs.Average(), 0, 4_000);
    }
}
