using ExamPlatform.Hosting;

namespace ExamPlatform.WebConsole.Tests;

/// <summary>What the pages say when there is nothing to show, or something is wrong.</summary>
public sealed class StateTests(ConsoleFixture fixture) : BrowserTest(fixture)
{
    [Fact]
    public async Task A_console_of_its_own_says_when_the_platform_is_empty_and_when_it_is_not_answering()
    {
        using var port = new ReservedPort();
        var settings = new PlatformSettings { Database = await TestPostgres.NewDatabaseAsync(), GrpcPort = port.Number };
        await using var platform = await PlatformHost.StartAsync(settings, ConsoleFixture.Services, Cancellation);
        await using var console = await Fixture.StartConsoleAsync(platform.GrpcAddress, new());

        await Page.GotoAsync(console.HttpAddress.ToString());
        await Expect(Heading("No timetables yet")).ToBeVisibleAsync();
        await Link("Parked events").ClickAsync();
        await Expect(Heading("Nothing is parked")).ToBeVisibleAsync();

        await platform.DisposeAsync();
        await Link("All timetables").ClickAsync();
        await Expect(Heading("The platform is not answering")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Before_the_first_solve_every_page_that_needs_a_revision_offers_one()
    {
        var timetable = new TestTimetable(Fixture.Api);
        await timetable.ImportAsync();
        foreach (var page in new[] { "", "grid", "rooms", "students", "invigilators", "exports", "history", "exam?code=MATH1" })
        {
            await Page.GotoAsync(timetable.Url(page));
            await Expect(Link("Start a solve")).ToBeVisibleAsync();
        }
    }

    [Fact]
    public async Task A_wrong_address_gets_a_page_that_says_so()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        foreach (var (page, status) in new[]
        {
            ("exam?code=NONE", 404), ("history/9", 404), ("solves/9", 404), ("invigilator?code=NONE", 404), ("elsewhere", 404),
            ("grid?revision=soon", 400), ("history?after=junk", 400),
        })
        {
            Assert.Equal((page, status), (page, (await Page.GotoAsync(timetable.Url(page))).Status));
            await Expect(Alert).ToContainTextAsync("See all timetables");
        }
    }

    [Fact]
    public async Task An_impossible_timetable_shows_what_stands_in_the_way_and_is_published_only_knowingly()
    {
        var timetable = new TestTimetable(Fixture.Api);
        timetable.Files["slots.csv"] = "slot,date,start,minutes\nA,2027-01-11,09:00,180\nB,2027-01-12,09:00,180\n";
        await timetable.ImportAsync();
        await timetable.SolveAsync();
        var unplaced = (await timetable.LatestAsync()).UnplacedExams;

        await Page.GotoAsync(timetable.Url());
        await Expect(Card("What stands in the way").Locator(".notice.bad").First).ToContainTextAsync("PHYS1");
        await Link("Timetable").ClickAsync();
        await Expect(Card("Unplaced").Locator(".chip")).ToHaveCountAsync(unplaced.Count);
        await Card("Unplaced").Locator(".chip").First.ClickAsync();
        await Expect(Heading("Why it has no slot")).ToBeVisibleAsync();

        await Page.GotoAsync(timetable.Url("history/1"));
        Assert.Equal(400, (await SendAsync(Button("Publish revision 1"))).Status);
        await Field("Even though it breaks a hard rule").CheckAsync();
        await Expect(await SendAsync(Button("Publish revision 1"))).ToBeOKAsync();
        Assert.True((await timetable.LatestAsync()).Published);
    }
}
