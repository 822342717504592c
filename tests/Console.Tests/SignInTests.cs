using System.Text.RegularExpressions;
using ExamPlatform.Hosting;
using Microsoft.Extensions.Logging;

namespace ExamPlatform.WebConsole.Tests;

public sealed class SignInTests(ConsoleFixture fixture, SignInFixture signIn) : BrowserTest(fixture), IClassFixture<SignInFixture>
{
    private ILocator Menu => Page.GetByRole(AriaRole.Complementary);

    [Fact]
    public async Task A_scheduler_signs_in_on_the_way_to_a_page_is_the_author_of_their_change_and_signs_out()
    {
        var timetable = await VisitAsync("exam?code=MATH1", "sam", "scheduler");

        await Field("Reason").FillAsync("Signed");
        await Button("Pin here").ClickAsync();
        await Link("revision 2").ClickAsync();
        await Expect(Card("Record")).ToContainTextAsync("sam");
        await Expect(Card("Publish")).ToHaveCountAsync(0);
        Assert.Equal("sam", (await timetable.LatestAsync()).Author);

        await Button("Sign out").ClickAsync();
        await Expect(Heading("You are signed out")).ToBeVisibleAsync();
        signIn.Issuer.SignedIn = ("pat", ["publisher"]);
        await Page.GotoAsync(signIn.Url(timetable.Url("history/2")));
        await Expect(Button("Publish revision 2")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_viewer_is_offered_no_change_and_the_platform_refuses_one_sent_anyway()
    {
        var timetable = await VisitAsync("exam?code=MATH1", "val", "viewer");
        await Expect(Card("Move or pin")).ToContainTextAsync("Changes need the scheduler role.");
        await Expect(Main.GetByRole(AriaRole.Button)).ToHaveCountAsync(0);

        var token = await Menu.Locator("[name=__RequestVerificationToken]").InputValueAsync();
        var response = await PostAsync(
            Page.Url, $"reason=Anyway&pin=yes&__RequestVerificationToken={Uri.EscapeDataString(token)}");

        Assert.Equal(403, response.Status);
        Assert.Equal(1, (await timetable.LatestAsync()).Number);
    }

    [Fact]
    public async Task A_viewer_sees_when_a_student_starts_but_nothing_that_could_show_extra_time()
    {
        await VisitAsync("students", "val", "viewer");
        await Field("Student ID").FillAsync("S003");
        await Button("Look up").ClickAsync();

        var exams = Card("Student 3 · S003");
        await Expect(Row(exams, "Algebra").GetByRole(AriaRole.Cell).First).ToHaveTextAsync(new Regex(@"^\d\d:00$"));
        await Expect(exams).ToContainTextAsync("needs the scheduler or the publisher role");
    }

    [Fact]
    public async Task Someone_with_no_role_is_told_so_and_sees_no_timetable()
    {
        await VisitAsync("grid", "nobody");

        await Expect(Heading("Your role does not allow this")).ToBeVisibleAsync();
        await Expect(Button("Sign out")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_token_that_has_run_out_is_renewed_without_signing_in_again()
    {
        signIn.Issuer.SignedIn = ("ren", ["viewer"]);
        signIn.Issuer.ExpiresInSeconds = 0;
        try
        {
            await Page.GotoAsync(signIn.Url("/"));
            signIn.Issuer.SignedIn = ("someone-else", ["viewer"]);
            await Page.ReloadAsync();
        }
        finally
        {
            signIn.Issuer.ExpiresInSeconds = MockIssuer.LifeSeconds;
        }

        await Expect(Menu.Locator("strong")).ToHaveTextAsync("ren");
    }

    [Fact]
    public async Task Behind_a_proxy_the_issuer_is_given_the_public_address_to_come_back_to()
    {
        var settings = new PlatformSettings { Authority = signIn.Issuer.Authority }
            .With("EXAMS_PUBLIC_URL", "https://localhost");
        await using var console = await Fixture.StartConsoleAsync(signIn.ApiAddress, settings);
        using var http = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false });

        using var response = await http.GetAsync(console.HttpAddress, Cancellation);

        Assert.Contains("redirect_uri=https://localhost/signin-oidc", Uri.UnescapeDataString(response.Headers.Location.Query));
    }

    [Fact]
    public async Task A_form_sent_with_no_session_leads_through_the_issuer_to_the_start_page()
    {
        signIn.Issuer.SignedIn = ("val", ["viewer"]);

        var response = await PostAsync(signIn.Url("/parked"), "");

        Assert.Equal((200, signIn.Url("/")), (response.Status, response.Url));
    }

    [Fact]
    public async Task When_the_issuer_is_down_a_page_redirects_to_one_that_says_so_and_the_redirect_is_not_cached()
    {
        using var unused = new ReservedPort();
        var settings = new PlatformSettings { Authority = $"http://127.0.0.1:{unused}", LogLevel = LogLevel.None };
        await using var console = await Fixture.StartConsoleAsync(signIn.ApiAddress, settings);
        using var http = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false });

        using var response = await http.GetAsync(console.HttpAddress, Cancellation);

        Assert.Equal("/sign-in-failed", response.Headers.Location.OriginalString);
        Assert.True(response.Headers.CacheControl.NoStore);
    }

    private async Task<TestTimetable> VisitAsync(string page, string name, params string[] roles)
    {
        var timetable = await TestTimetable.SolvedAsync(signIn.Api);
        signIn.Issuer.SignedIn = (name, roles);
        await Page.GotoAsync(signIn.Url(timetable.Url(page)));
        return timetable;
    }
}
