using System.Reflection;
using ExamPlatform.WebConsole.Pages.Solves;
using Microsoft.AspNetCore.Components;

namespace ExamPlatform.WebConsole.Serving;

/// <summary>
/// Maps each page's <c>@page</c> route as a minimal API endpoint. <c>MapRazorComponents</c> would answer an expired form, or one
/// that the page no longer shows, with an empty 400 that loses what was typed. It also loads a page before its form is handled,
/// and still renders it after a handler has sent a file.
/// </summary>
internal static class ConsoleEndpoints
{
    public static void Map(WebApplication app, ConsoleSettings settings)
    {
        // Resolved now, so that a missing EXAMS_TIMETABLES_URL fails the start and not the first request.
        app.Services.GetRequiredService<ApiClientFactory>();
        app.Use(SecurityHeaders.InvokeAsync);
        var anonymous = app.MapGroup("").ExcludeFromDescription().WithMetadata(new SecurityHeaders(settings));
        var pages = anonymous.MapGroup("");
        SignIn.Require(app, anonymous, pages, settings);
        EmbeddedAssets.Map(anonymous);
        SolveProgressStream.Map(pages);
        foreach (var page in typeof(ConsolePage).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(ConsolePage))))
        {
            foreach (var route in page.GetCustomAttributes<RouteAttribute>())
            {
                pages.MapMethods(route.Template, [HttpMethods.Get, HttpMethods.Post], RespondAsync).WithFormLimits();
            }

            async Task<IResult> RespondAsync(HttpContext http, ApiClientFactory clients) =>
                await ((ConsolePage)Activator.CreateInstance(page)!).RespondAsync(http, await clients.ForUserAsync(http));
        }
    }
}
