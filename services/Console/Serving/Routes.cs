using System.Reflection;
using ExamPlatform.WebConsole.Pages;
using ExamPlatform.WebConsole.Pages.Solves;
using Microsoft.AspNetCore.Components;

namespace ExamPlatform.WebConsole.Serving;

internal static class Routes
{
    public static void Map(WebApplication app, ConsoleSettings settings)
    {
        // Asked for now, so that a missing address stops the start and not the first visitor.
        var platform = app.Services.GetRequiredService<Platform>();
        var open = app.MapGroup("").ExcludeFromDescription().AddEndpointFilter(Protect(settings));
        var pages = open.MapGroup("");
        SignIn.Require(app, open, pages, settings);
        Assets.Map(open);
        LiveSolve.Map(pages);
        foreach (var page in typeof(Routes).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(ConsolePage))))
        {
            foreach (var route in page.GetCustomAttributes<RouteAttribute>())
            {
                Func<HttpContext, Task<IResult>> respond = async http =>
                    await ((ConsolePage)Activator.CreateInstance(page)!).RespondAsync(http, await platform.AsVisitorAsync(http));
                pages.MapMethods(route.Template, [HttpMethods.Get, HttpMethods.Post], (Delegate)respond);
            }
        }
    }

    private static Func<EndpointFilterInvocationContext, EndpointFilterDelegate, ValueTask<object?>> Protect(
        ConsoleSettings settings)
    {
        // A form sent after the session has ended is redirected to the issuer, and browsers hold redirects to form-action too.
        var issuer = settings.Authority is { } authority ? $" {new Uri(authority).GetLeftPart(UriPartial.Authority)}" : "";
        var policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
            + $"base-uri 'none'; frame-ancestors 'none'; form-action 'self'{issuer}";
        return (context, next) =>
        {
            var headers = context.HttpContext.Response.Headers;
            headers.ContentSecurityPolicy = policy;
            headers.XContentTypeOptions = "nosniff";
            headers.CacheControl = "no-cache, no-store";
            headers["Referrer-Policy"] = "same-origin";
            return next(context);
        };
    }
}
