namespace ExamPlatform.Solver.Tests;

public sealed class AnnealerTests
{
    [Fact]
    public void A_sweep_allocates_nothing()
    {
        var random = new SearchRandom(1);
        var budget = new SearchBudget(new() { Moves = 1 }, CancellationToken.None);
        var annealer = new Annealer(Constructed(University, random), random, budget);

        // The runtime may allocate while it is still compiling, so the quietest of several stretches counts.
        var allocated = Enumerable.Range(0, 5).Min(_ =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var sweep = 0; sweep < 40; sweep++)
            {
                annealer.Sweep(20, 0.5);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        });

        Assert.Equal(0, allocated);
    }
}
