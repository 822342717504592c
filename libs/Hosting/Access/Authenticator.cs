using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;

namespace ExamPlatform.Hosting;

/// <summary>Finds out who sent a request: a service, the bearer of a token, or, with no issuer set, the local user.</summary>
internal sealed class Authenticator(PlatformSettings settings, ServiceTokens tokens)
{
    private const int MaxNameLength = 200;

    public async Task<CallerIdentity?> IdentifyAsync(HttpContext http)
    {
        if (http.Request.Headers.Authorization.ToString().Split(' ') is [ServiceTokens.Scheme, var token])
        {
            return tokens.Accepts(token) ? new CallerIdentity(NameInHeader(http) ?? "platform", [Role.Service]) : null;
        }

        if (settings.Authority is null)
        {
            return new CallerIdentity(NameInHeader(http) ?? Environment.UserName, CallerIdentity.UserRoles);
        }

        var result = await http.AuthenticateAsync(JwtBearerDefaults.AuthenticationScheme);
        return result.Succeeded ? CallerIdentity.From(result.Principal, settings) : null;
    }

    private static string? NameInHeader(HttpContext http)
    {
        var stated = Uri.UnescapeDataString(http.Request.Headers[CallerIdentity.AuthorHeader].ToString());
        var name = string.Concat(stated.EnumerateRunes().Where(rune => !System.Text.Rune.IsControl(rune)).Take(MaxNameLength));
        return string.IsNullOrWhiteSpace(name) ? null : name;
    }
}
