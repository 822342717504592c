using ExamPlatform.WebConsole.Parts;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace ExamPlatform.WebConsole.Serving;

/// <summary>
/// OpenID Connect's code flow, where the platform has an issuer. The tokens live in an encrypted cookie, so any replica can
/// answer any request. Roles are the API's business: the console only passes the access token on.
/// </summary>
internal static class SignIn
{
    public const string Session = "console";
    public const string Issuer = "issuer";

    private const string SignedOut = "/signed-out";
    private const string Failed = "/sign-in-failed";

    public static bool IsSignedIn(HttpContext http) => http.User.Identity?.IsAuthenticated == true;

    public static async Task<string?> TokenAsync(HttpContext http) =>
        IsSignedIn(http) ? await http.GetTokenAsync(Session, OpenIdConnectParameterNames.AccessToken) : null;

    public static void Add(IServiceCollection services, ConsoleSettings settings)
    {
        if (settings.Authority is not null)
        {
            services.AddAuthentication()
                .AddCookie(Session, options =>
                {
                    options.Cookie.Name = "exams.session";
                    options.ExpireTimeSpan = TimeSpan.FromHours(10);
                    options.Events.OnValidatePrincipal = Renewal.KeepFreshAsync;
                })
                .AddOpenIdConnect(Issuer, options => Describe(options, settings));
        }
    }

    public static void Require(WebApplication app, RouteGroupBuilder open, RouteGroupBuilder pages, ConsoleSettings settings)
    {
        if (settings.Authority is null)
        {
            return;
        }

        if (settings.PublicUrl is { } outside)
        {
            // The address to come back to, and whether cookies are marked secure, both follow from the request.
            app.Use((http, next) =>
            {
                (http.Request.Scheme, http.Request.Host) = (outside.Scheme, new HostString(outside.Authority));
                return next(http);
            });
        }

        app.UseAuthentication();
        pages.AddEndpointFilter(AdmitAsync);
        pages.MapPost("/signout", SignOutAsync);
        open.MapGet(SignedOut, () => Say("You are signed out", "Close the browser if the computer is not your own."));
        open.MapGet(Failed, () => Say("Signing in did not work", "Try again. If it fails again, the console's log says why."));
    }

    private static void Describe(OpenIdConnectOptions options, ConsoleSettings settings)
    {
        options.Authority = settings.Authority;
        options.RequireHttpsMetadata = !new Uri(settings.Authority!).IsLoopback;
        options.ClientId = settings.ClientId;
        options.ClientSecret = settings.ClientSecret;
        options.SignInScheme = Session;
        options.ResponseType = OpenIdConnectResponseType.Code;
        options.SaveTokens = true;
        options.MapInboundClaims = false;
        options.Scope.Clear();
        Array.ForEach(settings.Scopes, options.Scope.Add);

        // The code comes back in a plain redirect, so no cookie has to be sent across sites.
        options.ResponseMode = OpenIdConnectResponseMode.Query;
        foreach (var cookie in new[] { options.CorrelationCookie, options.NonceCookie })
        {
            (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);
        }

        options.Events.OnRemoteFailure = context =>
        {
            Log(context.HttpContext, context.Failure);
            context.Response.Redirect(Failed);
            context.HandleResponse();
            return Task.CompletedTask;
        };
    }

    private static async ValueTask<object?> AdmitAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var http = context.HttpContext;
        if (await http.AuthenticateAsync(Session) is { Succeeded: true } session)
        {
            http.User = session.Principal;
            return await next(context);
        }

        try
        {
            await http.ChallengeAsync(Issuer, HttpMethods.IsGet(http.Request.Method) ? null : new() { RedirectUri = "/" });
            return Results.Empty;
        }
        catch (InvalidOperationException issuerUnreachable)
        {
            Log(http, issuerUnreachable);
            return Results.LocalRedirect(Failed);
        }
    }

    private static async Task<IResult> SignOutAsync(HttpContext http, IAntiforgery antiforgery)
    {
        if (!await antiforgery.IsRequestValidAsync(http))
        {
            return Results.LocalRedirect("/");
        }

        await http.SignOutAsync(Session);
        return (await Renewal.IssuerAsync(http)).EndSessionEndpoint is { Length: > 0 }
            ? Results.SignOut(new() { RedirectUri = SignedOut }, [Issuer])
            : Results.LocalRedirect(SignedOut);
    }

    private static RazorComponentResult<Outside> Say(string title, string message) =>
        new(new { Title = title, Message = message });

    private static void Log(HttpContext http, Exception? failure) => http.RequestServices.GetRequiredService<ILogger<Outside>>()
        .LogWarning("A sign-in failed: {Cause}", failure?.Message);
}
