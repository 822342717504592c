using System.Collections.Concurrent;

namespace ExamPlatform.Platform.Tests;

public class SlowEvaluationTests
{
    [Fact]
    public async Task While_a_result_is_being_assessed_its_timetable_takes_changes_and_others_are_solved()
    {
        var (reached, released) = (new TaskCompletionSource(), new TaskCompletionSource());
        await using var platform = await TestPlatform.StartAsync(compare: async (request, real) =>
        {
            // Only a solve's result comes with its score.
            if (request.AfterScore is not null && reached.TrySetResult())
            {
                await released.Task;
            }

            return await real(request);
        });
        var (held, other) = (await Office.PlannedAsync(platform), await Office.ImportedAsync(platform));
        var solve = await held.StartAsync();
        await reached.Task.WaitAsync(Eventually.Deadline);

        await held.MoveAsync("ART", "6").WaitAsync(Eventually.Deadline);
        await held.PublishAsync("2").WaitAsync(Eventually.Deadline);
        Assert.Equal(V1.SolveState.Succeeded, (await other.SolveAsync()).State);
        released.SetResult();

        await platform.Client.WaitForSolveAsync(solve.Name);
        Assert.True(await held.GetAsync() is { Number: 3, Solver.Rebased: true } last && last.Of("ART").Slot == "6");
        await held.AssertVerifiesAsync();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public async Task A_result_is_committed_with_the_score_that_the_pipeline_gave_it(int replicas)
    {
        ConcurrentBag<bool> reused = [];
        await using var platform = await TestPlatform.StartAsync(compare: async (request, real) =>
        {
            var comparison = await real(request);
            reused.Add(ReferenceEquals(request.AfterScore, comparison.After));
            return comparison;
        });
        var office = await Office.ImportedAsync(platform);

        await office.SolveAsync(new() { Replicas = replicas });

        Assert.Equal([true], reused);
        await office.AssertVerifiesAsync();
    }
}
