using System.Globalization;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.Extensions.Options;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using static Microsoft.IdentityModel.Protocols.OpenIdConnect.OpenIdConnectParameterNames;

namespace ExamPlatform.WebConsole.Serving;

/// <summary>
/// Refreshes an access token that is about to expire, so that a half-written form is not lost to a new sign-in. ASP.NET Core's
/// OpenID Connect handler stores the refresh token but never uses it.
/// </summary>
internal static class TokenRefresh
{
    private const string ExpiresAt = "expires_at";

    private static readonly TimeSpan Margin = TimeSpan.FromSeconds(30);

    public static async Task RefreshIfExpiringAsync(CookieValidatePrincipalContext context)
    {
        var (session, now) = (context.Properties, DateTimeOffset.UtcNow);
        if (!DateTimeOffset.TryParse(session.GetTokenValue(ExpiresAt), CultureInfo.InvariantCulture, out var expiry)
            || expiry > now + Margin)
        {
            return;
        }

        if (session.GetTokenValue(RefreshToken) is { } refresh && await RefreshAsync(context.HttpContext, refresh) is { } renewed)
        {
            var seconds = int.TryParse(renewed.ExpiresIn, CultureInfo.InvariantCulture, out var given) ? given : 60;
            session.UpdateTokenValue(AccessToken, renewed.AccessToken);
            session.UpdateTokenValue(RefreshToken, renewed.RefreshToken ?? refresh);
            session.UpdateTokenValue(ExpiresAt, now.AddSeconds(seconds).ToString("O", CultureInfo.InvariantCulture));
            context.ShouldRenew = true;
        }
        else if (expiry <= now)
        {
            context.RejectPrincipal();
        }
    }

    public static Task<OpenIdConnectConfiguration> IssuerMetadataAsync(HttpContext http) =>
        ClientOptions(http).ConfigurationManager!.GetConfigurationAsync(http.RequestAborted);

    private static OpenIdConnectOptions ClientOptions(HttpContext http) =>
        http.RequestServices.GetRequiredService<IOptionsMonitor<OpenIdConnectOptions>>().Get(SignIn.IssuerScheme);

    private static async Task<OpenIdConnectMessage?> RefreshAsync(HttpContext http, string refreshToken)
    {
        var client = ClientOptions(http);
        var request = new OpenIdConnectMessage
        {
            GrantType = OpenIdConnectGrantTypes.RefreshToken,
            RefreshToken = refreshToken,
            ClientId = client.ClientId,
            ClientSecret = client.ClientSecret,
        };
        try
        {
            using var form = new FormUrlEncodedContent(request.Parameters);
            using var response = await client.Backchannel.PostAsync((await IssuerMetadataAsync(http)).TokenEndpoint, form);
            return response.IsSuccessStatusCode ? new OpenIdConnectMessage(await response.Content.ReadAsStringAsync()) : null;
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException or InvalidOperationException)
        {
            return null;
        }
    }
}
