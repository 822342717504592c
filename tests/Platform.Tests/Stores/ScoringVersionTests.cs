using System.Text.Json;
using ExamPlatform.Domain;
using ExamPlatform.Internal.V1;
using ExamPlatform.Scoring;
using ExamPlatform.Wire;

namespace ExamPlatform.Platform.Tests;

public class ScoringVersionTests
{
    public static TheoryData<int> Versions => [.. Enumerable.Range(ScoringVersion.First, ScoringVersion.Current)];

    /// <summary>
    /// Each file holds generated problems and timetables with the scores that one version gave them, and is never regenerated. If
    /// this fails, the evaluator has been changed for a version that stores may hold: docs/costs.md says what to do instead.
    /// </summary>
    [Theory]
    [MemberData(nameof(Versions))]
    public void Every_scoring_version_still_gives_the_scores_that_it_gave(int version)
    {
        var lines = System.IO.File.ReadAllLines(
            Path.Combine(Checkout.Root, "tests", "Platform.Tests", "Stores", $"scores-{version}.jsonl"));

        Assert.NotEmpty(lines);
        Assert.All(lines.Select(line => JsonSerializer.Deserialize<ScoredCase>(line)), given =>
        {
            var score = Evaluator.Score(given.Problem.Open(), Packing.Unpack(given.Timetable), version);
            Assert.Equal(NotZero(given.Costs), NotZero(score.Costs));
            Assert.Equal(NotZero(given.Broken), NotZero(score.Broken));
            Assert.Equal(NotZero(given.Concessions ?? score.Concessions), NotZero(score.Concessions));
        });
    }

    [Fact]
    public async Task After_a_correction_of_the_evaluator_old_revisions_verify_and_a_false_version_is_found()
    {
        await using var platform =
            await TestPlatform.StartAsync(await StoredHistoryTests.RestoreAsync("1.0.0.sql"), compare: Corrected);
        var office = new Office(platform.Client, "autumn");
        await office.AssertVerifiesAsync();
        var old = await office.GetAsync();

        var moved = await office.MoveAsync("ART", old.Of("ART").Slot == "6" ? "7" : "6");

        Assert.Equal((1, ScoringVersion.Current + 1), (old.Score.ScoringVersion, moved.Score.ScoringVersion));
        Assert.Equal(1000, moved.Delta.Data);
        await office.AssertVerifiesAsync();

        await platform.SqlAsync(
            "update timetables.mt_events set data = data #- '{score,scoringVersion}' where data ->> 'hash' = $1", moved.Hash);
        Assert.Contains((await office.VerifyAsync()).Faults, fault => fault.Message.Contains("scores now"));
    }

    [Fact]
    public async Task A_revision_scored_by_an_evaluation_service_that_names_no_version_is_of_the_first()
    {
        await using var platform = await TestPlatform.StartAsync(compare: async (request, real) =>
        {
            var comparison = await real(new(request) { ScoringVersion = ScoringVersion.First });
            comparison.After.ScoringVersion = 0;
            return comparison;
        });

        var office = await Office.PlannedAsync(platform);

        Assert.Equal(ScoringVersion.First, (await office.GetAsync()).Score.ScoringVersion);
        await office.AssertVerifiesAsync();
    }

    /// <summary>The evaluator of a later release, whose newest version finds a further cost of 1000 in every timetable.</summary>
    private static async Task<Comparison> Corrected(CompareRequest request, Func<CompareRequest, Task<Comparison>> real)
    {
        if (request.ScoringVersion is > 0 and <= ScoringVersion.Current)
        {
            return await real(request);
        }

        var comparison = await real(new(request) { ScoringVersion = ScoringVersion.Current });
        foreach (var score in new[] { comparison.Before, comparison.After }.Distinct(ReferenceEqualityComparer.Instance)
            .Cast<V1.Score>())
        {
            (score.Costs["corrected"], score.Raw, score.ScoringVersion) = (1000, score.Raw + 1000, ScoringVersion.Current + 1);
        }

        return comparison;
    }

    private static Dictionary<string, long> NotZero(IReadOnlyDictionary<string, long> counts) =>
        counts.Where(count => count.Value != 0).ToDictionary();

    /// <param name="Concessions">Null in the file of version 1.</param>
    private sealed record ScoredCase(
        Snapshot Problem,
        byte[] Timetable,
        Dictionary<string, long> Costs,
        Dictionary<string, long> Broken,
        IReadOnlyDictionary<string, long> Concessions);
}
