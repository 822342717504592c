using Grpc.Core;
using static ExamPlatform.Ingestion.Tests.Tables;

namespace ExamPlatform.Ingestion.Tests;

public sealed class SnapshotTests(Rig rig)
{
    [Fact]
    public void A_patch_gives_back_any_text_from_any_other()
    {
        var random = new Random(1);
        for (var round = 0; round < 2000; round++)
        {
            var (before, after) = (random.GetItems("{{ab}"u8, random.Next(60)), random.GetItems("{{ab}"u8, random.Next(60)));

            Assert.Equal(after, Patch.Apply(before, Patch.Between(before, after)).ToArray());
        }
    }

    [Fact]
    public async Task An_event_is_stored_in_a_few_bytes_and_every_version_of_a_long_run_opens()
    {
        var timetable = await LargeTimetableAsync(seed: 1);
        for (var newcomer = 0; newcomer < 55; newcomer++)
        {
            await rig.SubmitAsync(Enrol(timetable, $"new{newcomer}", "A"));
            await rig.EndQuietPeriodAsync(timetable);
        }

        var hashes = (await rig.VersionsAsync(timetable)).Select(version => version.Hash).ToArray();
        var sizes = await rig.QueryAsync<int>("select length(content) from ingestion.snapshots where hash = any($1)", [hashes]);
        Assert.Equal((54, 2), (sizes.Count(bytes => bytes < 100), sizes.Count(bytes => bytes > 1000)));
        foreach (var (newcomers, hash) in hashes.Index())
        {
            Assert.Equal(1000 + newcomers, (await rig.FetchAsync(hash)).Students.Length);
        }
    }

    [Fact]
    public async Task A_damaged_patch_is_reported_as_lost_data()
    {
        var timetable = await LargeTimetableAsync(seed: 2);
        await rig.SubmitAsync(Enrol(timetable, "new", "A"));
        await rig.EndQuietPeriodAsync(timetable);
        var hash = (await rig.VersionsAsync(timetable))[^1].Hash;

        await rig.QueryAsync<int>(
            "update ingestion.snapshots set content = $2 where hash = $1", hash, Wire.Brotli.Compress([200, 1, 7]));

        Assert.Equal(StatusCode.DataLoss, (await Assert.ThrowsAsync<RpcException>(() => rig.FetchAsync(hash))).StatusCode);
    }

    private Task<string> LargeTimetableAsync(int seed)
    {
        var random = new Random(seed);
        return rig.NewTimetableAsync(string.Join(' ', Enumerable.Range(0, 1000).Select(n => $"s{n}:{"ABC"[random.Next(3)]}")));
    }
}
