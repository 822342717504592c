using System.Collections.Concurrent;

namespace ExamPlatform.WebConsole.Tests;

/// <summary>
/// A test in a fresh browser profile. It also fails if a script throws, the content security policy blocks anything, or a page
/// asks for anything beyond loopback.
/// </summary>
public abstract class BrowserTest(ConsoleFixture fixture) : IAsyncLifetime
{
    private readonly ConcurrentQueue<string> faults = [];
    private IBrowserContext context;

    internal ConsoleFixture Fixture => fixture;

    internal IPage Page { get; private set; }

    internal ILocator Main => Page.GetByRole(AriaRole.Main);

    internal ILocator Alert => Page.GetByRole(AriaRole.Alert);

    internal static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public async ValueTask InitializeAsync()
    {
        context = await fixture.Browser.NewContextAsync(
            new() { BaseURL = fixture.Url.ToString(), ViewportSize = new() { Width = 1440, Height = 1000 } });
        context.SetDefaultTimeout((float)Eventually.Deadline.TotalMilliseconds);
        Page = await context.NewPageAsync();
        Page.PageError += (_, error) => faults.Enqueue(error);
        Page.Console += (_, message) => FailIf(message.Text.Contains("Content Security Policy"), message.Text);
        Page.Request += (_, request) =>
            FailIf(new Uri(request.Url) is { Scheme: "http" or "https", IsLoopback: false }, request.Url);
    }

    public async ValueTask DisposeAsync()
    {
        await context.DisposeAsync();
        GC.SuppressFinalize(this);
        Assert.Empty(faults);
    }

    internal ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    internal ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    internal ILocator Heading(string name) => Page.GetByRole(AriaRole.Heading, new() { Name = name, Exact = true });

    internal ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    internal ILocator Select(string label) => Page.GetByRole(AriaRole.Combobox, new() { Name = label, Exact = true });

    internal ILocator Card(string title) => Page.GetByRole(AriaRole.Region, new() { Name = title, Exact = true });

    internal static ILocator Row(ILocator within, string text) => within.GetByRole(AriaRole.Row).Filter(new() { HasText = text });

    /// <summary>Posts the form as pressing the button would, but outside the page, so that the test gets the response.</summary>
    internal async Task<IAPIResponse> SendAsync(ILocator button)
    {
        var sent = await button.EvaluateAsync<string[]>(
            "b => [b.form.action, new URLSearchParams(new FormData(b.form, b)).toString()]");
        return await PostAsync(sent[0], sent[1]);
    }

    internal Task<IAPIResponse> PostAsync(string address, string form) => context.APIRequest.PostAsync(address, new()
    {
        Data = form,
        Headers = [new("Content-Type", "application/x-www-form-urlencoded")],
        Timeout = (float)Eventually.Deadline.TotalMilliseconds,
    });

    private void FailIf(bool wrong, string what)
    {
        if (wrong)
        {
            faults.Enqueue(what);
        }
    }
}
