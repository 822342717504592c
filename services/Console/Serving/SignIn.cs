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
    public const string CookieScheme = "console";
    public const string IssuerScheme = "issuer";

    private const string SignedOutPath = "/signed-out";
    private const string FailedPath = "/sign-in-failed";

    public static bool IsSignedIn(HttpContext http) => http.User.Identity?.IsAuthenticated == true;

    public static async Task<string?> TokenAsync(HttpContext http) =>
        IsSignedIn(http) ? await http.GetTokenAsync(CookieScheme, OpenIdConnectParameterNames.AccessToken) : null;

    public static void Add(IServiceCollection services, ConsoleSettings settings)
    {
        if (settings.Authority is not null)
        {
            services.AddAuthorization().AddAuthentication()
                .AddCookie(CookieScheme, options =>
                {
                    options.Cookie.Name = "exams.session";
                    options.ExpireTimeSpan = TimeSpan.FromHours(10);
                    options.Events.OnValidatePrincipal = TokenRefresh.RefreshIfExpiringAsync;
                    options.Events.OnRedirectToLogin = context => RedirectToIssuerAsync(context.HttpContext);
                })
                .AddOpenIdConnect(IssuerScheme, options => ConfigureIssuer(options, settings));
        }
    }

    public static void Require(WebApplication app, RouteGroupBuilder anonymous, RouteGroupBuilder pages, ConsoleSettings settings)
    {
        if (settings.Authority is null)
        {
            return;
        }

        if (settings.PublicUrl is { } publicUrl)
        {
            // The redirect URI and the cookies' Secure flag are taken from the request, so it must show the public address.
            app.Use((http, next) =>
            {
                (http.Request.Scheme, http.Request.Host) = (publicUrl.Scheme, new HostString(publicUrl.Authority));
                return next(http);
            });
        }

        app.UseAuthentication().UseAuthorization();
        pages.RequireAuthorization(policy => policy.AddAuthenticationSchemes(CookieScheme).RequireAuthenticatedUser());
        pages.MapPost("/signout", SignOutAsync);
        anonymous.MapGet(
            SignedOutPath, () => MessagePage("You are signed out", "Close the browser if the computer is not your own."));
        anonymous.MapGet(
            FailedPath,
            () => MessagePage("Signing in did not work", "Try again. If it fails again, the console's log says why."));
    }

    private static void ConfigureIssuer(OpenIdConnectOptions options, ConsoleSettings settings)
    {
        options.Authority = settings.Authority;
        options.RequireHttpsMetadata = !new Uri(settings.Authority!).IsLoopback;
        options.ClientId = settings.ClientId;
        options.ClientSecret = settings.ClientSecret;
        options.SignInScheme = CookieScheme;
        options.ResponseType = OpenIdConnectResponseType.Code;
        options.SaveTokens = true;
        options.MapInboundClaims = false;
        options.Scope.Clear();
        Array.ForEach(settings.Scopes, options.Scope.Add);

        // The code comes back in a plain redirect, so no cookie has to be sent across sites.
        options.ResponseMode = OpenIdConnectResponseMode.Query;
        foreach (var cookie in new[] { options.CorrelationCookie, options.NonceCookie })
        {
            cookie.SameSite = SameSiteMode.Lax;
            cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        }

        options.Events.OnRemoteFailure = context =>
        {
            RedirectToFailure(context.HttpContext, context.Failure);
            context.HandleResponse();
            return Task.CompletedTask;
        };
    }

    private static async Task RedirectToIssuerAsync(HttpContext http)
    {
        try
        {
            // A posted form cannot be repeated by a redirect, so after one the user comes back to the start page.
            await http.ChallengeAsync(IssuerScheme, HttpMethods.IsGet(http.Request.Method) ? null : new() { RedirectUri = "/" });
        }
        catch (InvalidOperationException issuerUnreachable)
        {
            RedirectToFailure(http, issuerUnreachable);
        }
    }

    private static async Task<IResult> SignOutAsync(HttpContext http, IAntiforgery antiforgery)
    {
        if (!await antiforgery.IsRequestValidAsync(http))
        {
            return Results.LocalRedirect("/");
        }

        await http.SignOutAsync(CookieScheme);
        return (await TokenRefresh.IssuerMetadataAsync(http)).EndSessionEndpoint is { Length: > 0 }
            ? Results.SignOut(new() { RedirectUri = SignedOutPath }, [IssuerScheme])
            : Results.LocalRedirect(SignedOutPath);
    }

    private static RazorComponentResult<SignInMessagePage> MessagePage(string title, string message) =>
        new(new { Title = title, Message = message });

    private static void RedirectToFailure(HttpContext http, Exception? failure)
    {
        var log = http.RequestServices.GetRequiredService<ILogger<SignInMessagePage>>();
        log.LogWarning("A sign-in failed: {Cause}", failure?.Message);
        http.Response.Redirect(FailedPath);
    }
}
