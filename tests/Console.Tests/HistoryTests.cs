using System.Globalization;

namespace ExamPlatform.WebConsole.Tests;

public sealed class HistoryTests(ConsoleFixture fixture) : BrowserTest(fixture)
{
    [Fact]
    public async Task Each_revision_is_charted_with_who_why_what_moved_its_cost_and_its_trace()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        var move = await timetable.MoveAsync("MATH1", "Clashes with a field trip");
        await Page.GotoAsync(timetable.Url("history"));

        var dots = Card("Penalty by revision").Locator("circle");
        await Expect(dots).ToHaveCountAsync(2);
        var row = Row(Card("Revisions"), "Clashes with a field trip");
        await Expect(row).ToContainTextAsync(move.Author);
        await Expect(row).ToContainTextAsync(move.Score.Raw.ToString("N0", CultureInfo.InvariantCulture));
        await Expect(Link($"Trace {move.TraceId}"))
            .ToHaveAttributeAsync("href", $"{ConsoleFixture.Dashboard}/traces/detail/{move.TraceId}");

        await dots.Last.ClickAsync();
        var part = move.Delta.Total.ToString("+#,0;−#,0;0", CultureInfo.InvariantCulture);
        await Expect(Row(Card("What moved"), "MATH1").GetByRole(AriaRole.Cell).Last).ToHaveTextAsync(part);
    }

    [Fact]
    public async Task Any_two_revisions_are_compared()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        await timetable.MoveAsync("MATH1", "One");
        await timetable.MoveAsync("HIST1", "Two");
        await timetable.MoveAsync("HIST2", "Three");
        await Page.GotoAsync(timetable.Url("history"));

        await Field("From revision").FillAsync("1");
        await Field("To revision").FillAsync("3");
        await Button("Compare").ClickAsync();

        await Expect(Heading("From revision 1 to 3")).ToBeVisibleAsync();
        var moved = Card("What moved").GetByRole(AriaRole.Link);
        await Expect(moved).ToHaveCountAsync(2);
        Assert.Equal(["HIST1", "MATH1"], (await moved.AllInnerTextsAsync()).Order());
    }

    [Fact]
    public async Task A_revert_is_a_new_revision_which_is_published_and_verifies()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        var before = await timetable.PlacementAsync("MATH1");
        await timetable.MoveAsync("MATH1", "A mistake");
        await Page.GotoAsync(timetable.Url("history/1"));

        await Field("Reason").FillAsync("Undoing it");
        await Button("Revert to revision 1").ClickAsync();
        await Button("Publish revision 3").ClickAsync();
        await Expect(Page.Locator(".heading .badge", new() { HasText = "Published" })).ToBeVisibleAsync();
        Assert.Equal(before, await timetable.PlacementAsync("MATH1"));
        Assert.True((await timetable.LatestAsync()).Published);

        await Link("History").ClickAsync();
        await Button("Verify the history").ClickAsync();
        await Expect(Main).ToContainTextAsync("The history is intact.");
    }

    [Fact]
    public async Task An_earlier_revision_stays_chosen_from_page_to_page_and_cannot_be_changed()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        await timetable.MoveAsync("MATH1", "Later");
        await Page.GotoAsync(timetable.Url("history/1"));

        await Link("Open this timetable").ClickAsync();
        await Page.Locator(".chip", new() { HasText = "MATH1" }).ClickAsync();

        await Expect(Card("Move or pin")).ToContainTextAsync("Only the latest revision can be changed.");
        await Expect(Main).ToContainTextAsync("You are looking at revision 1.");
    }
}
