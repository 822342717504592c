namespace ExamPlatform.WebConsole.Tests;

public sealed class SafetyTests(ConsoleFixture fixture) : BrowserTest(fixture)
{
    [Fact]
    public async Task A_title_or_reason_that_looks_like_markup_is_shown_as_text()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);
        await timetable.MoveAsync(TestTimetable.OddCode, TestTimetable.Markup);

        await Page.GotoAsync(timetable.Url("grid"));
        await Page.Locator(".chip", new() { HasText = TestTimetable.Markup }).ClickAsync();
        await Expect(Heading($"{TestTimetable.OddCode} · {TestTimetable.Markup}")).ToBeVisibleAsync();
        foreach (var page in new[] { "", "grid", "history", "history/2", "compare?from=1&to=2" })
        {
            await Page.GotoAsync(timetable.Url(page));
            await Expect(Main).ToContainTextAsync(TestTimetable.Markup);
            await Expect(Page.Locator("body script")).ToHaveCountAsync(0);
        }
    }

    [Fact]
    public async Task Pages_allow_nothing_inline_or_from_elsewhere_and_still_have_their_styles()
    {
        var policy = (await Page.GotoAsync("/")).Headers["content-security-policy"];

        Assert.StartsWith("default-src 'none'; script-src 'self'; style-src 'self';", policy);
        await Expect(Page.Locator(".frame")).ToHaveCSSAsync("display", "grid");
    }

    [Fact]
    public async Task A_form_without_its_antiforgery_token_changes_nothing()
    {
        var timetable = await TestTimetable.SolvedAsync(Fixture.Api);

        var response = await PostAsync(timetable.Url("exam?code=MATH1"), "reason=Forged&pin=yes");

        Assert.Equal(400, response.Status);
        Assert.Contains("This form had expired", await response.TextAsync());
        Assert.Equal(1, (await timetable.LatestAsync()).Number);
    }
}
