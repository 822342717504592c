namespace ExamPlatform.Platform.Tests;

public class ConcurrencyTests
{
    [Fact]
    public async Task Of_writers_on_one_revision_exactly_one_wins_even_across_hosts()
    {
        await using var one = await TestPlatform.StartAsync();
        await using var other = await TestPlatform.StartAsync(one.Database);
        var office = await Office.PlannedAsync(one);
        Office[] writers = [office, office with { Client = other.Client }];

        foreach (var round in Enumerable.Range(1, 4))
        {
            var etag = (await office.StateAsync()).Etag;
            string[] slots = round % 2 == 1 ? ["1", "2", "3", "4"] : ["6", "7", "8", "9"];
            var errors = await Task.WhenAll(slots.Select((slot, i) =>
                Record.ExceptionAsync(() => writers[i % 2].SendAsync(new(office.Move("ART", slot)) { Etag = etag })).AsTask()));

            Assert.Single(errors, error => error is null);
            Assert.All(
                errors.OfType<Exception>(),
                error => Assert.Equal(ErrorReasons.StaleEtag, Assert.IsType<RpcException>(error).Reason()));
            Assert.Equal(round + 1, (await office.StateAsync()).LatestRevision);
        }

        await Task.WhenAll(writers[0].MoveAsync("PHYS", "9"), writers[1].MoveAsync("LAW", "8"));
        var both = await office.GetAsync();
        Assert.Equal(("9", "8"), (both.Of("PHYS").Slot, both.Of("LAW").Slot));
        await office.AssertVerifiesAsync();
    }

    [Fact]
    public async Task A_stale_etag_is_aborted_and_says_who_was_first()
    {
        var office = await Office.PlannedAsync();
        var seen = await office.GetAsync();
        await SharedPlatform.Running.As("ada").Editing.MoveExamAsync(office.Move("ART", "6"));

        var error = await RefusedAsync(
            StatusCode.Aborted,
            ErrorReasons.StaleEtag,
            () => office.SendAsync(new(office.Move("LAW", "8")) { Etag = seen.Etag }));

        Assert.Contains("revision 2, by ada", error.Status.Detail);
    }

    [Fact]
    public async Task A_repeated_request_takes_effect_once_and_gets_the_first_answer()
    {
        var office = await Office.PlannedAsync();
        var move = new MoveExamRequest(office.Move("ART", "6")) { RequestId = "once", Etag = (await office.StateAsync()).Etag };

        var together = await Task.WhenAll(office.SendAsync(move), office.SendAsync(move));
        await office.MoveAsync("ART", "7");
        var late = await office.SendAsync(move);

        Assert.All(together, answer => Assert.Equal(late, answer));
        Assert.Equal((2, 3), (late.Number, (await office.StateAsync()).LatestRevision));
    }

    [Fact]
    public async Task A_request_id_cannot_be_used_for_something_else()
    {
        var office = await Office.PlannedAsync();
        await office.SendAsync(new(office.Move("ART", "6")) { RequestId = "mine" });

        await RefusedAsync(
            StatusCode.AlreadyExists,
            ErrorReasons.RequestIdReused,
            () => office.SendAsync(new(office.Move("ART", "7")) { RequestId = "mine" }));
    }

    [Fact]
    public async Task A_repeated_publication_does_not_undo_a_later_one()
    {
        var office = await Office.PlannedAsync();
        await office.MoveAsync("ART", "6");
        var first = new PublishRevisionRequest { Name = office.Revision("1"), RequestId = "first" };
        await office.Client.Editing.PublishRevisionAsync(first);
        await office.PublishAsync("2");

        Assert.Equal(2, (await office.Client.Editing.PublishRevisionAsync(first)).PublishedRevision);
    }
}
