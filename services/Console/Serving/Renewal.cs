using System.Globalization;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.Extensions.Options;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using static Microsoft.IdentityModel.Protocols.OpenIdConnect.OpenIdConnectParameterNames;

namespace ExamPlatform.WebConsole.Serving;

/// <summary>Access tokens often last only minutes. Renewing them saves a half-written form from a new sign-in.</summary>
internal static class Renewal
{
    private const string ExpiresAt = "expires_at";

    private static readonly TimeSpan Margin = TimeSpan.FromSeconds(30);

    public static async Task KeepFreshAsync(CookieValidatePrincipalContext context)
    {
        var (session, now) = (context.Properties, DateTimeOffset.UtcNow);
        if (!DateTimeOffset.TryParse(session.GetTokenValue(ExpiresAt), CultureInfo.InvariantCulture, out var expiry)
            || expiry > now + Margin)
        {
            return;
        }

        if (session.GetTokenValue(RefreshToken) is { } refresh && await RenewAsync(context.HttpContext, refresh) is { } renewed)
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

    /// <summary>What the issuer says of itself.</summary>
    public static Task<OpenIdConnectConfiguration> IssuerAsync(HttpContext http) =>
        Client(http).ConfigurationManager!.GetConfigurationAsync(http.RequestAborted);

    private static OpenIdConnectOptions Client(HttpContext http) =>
        http.RequestServices.GetRequiredService<IOptionsMonitor<OpenIdConnectOptions>>().Get(SignIn.Issuer);

    private static async Task<OpenIdConnectMessage?> RenewAsync(HttpContext http, string refreshToken)
    {
        var client = Client(http);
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
            using var response = await client.Backchannel.PostAsync((await IssuerAsync(http)).TokenEndpoint, form);
            return response.IsSuccessStatusCode ? new OpenIdConnectMessage(await response.Content.ReadAsStringAsync()) : null;
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException or InvalidOperationException)
        {
            return null;
        }
    }
}
