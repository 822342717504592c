using System.Net;

namespace ExamPlatform.Hosting;

/// <summary>Sets up authentication. With an issuer, callers need tokens; with none, only this machine may connect.</summary>
internal static class AccessSetup
{
    private const int MinKeyLength = 32;

    public static void ValidateSettings(PlatformSettings settings)
    {
        if (settings.Authority is null && !IPAddress.IsLoopback(settings.Address))
        {
            throw new StartupException(
                $"Refusing to listen on {settings.Address} without authentication. "
                + "Set EXAMS_AUTHORITY to your OpenID Connect issuer, or listen on 127.0.0.1.");
        }

        if (settings.Authority is { } authority && !IsSecureUrl(authority))
        {
            throw new StartupException(
                $"EXAMS_AUTHORITY is '{authority}', but must be an https URL, or an http one on loopback.");
        }

        if (settings.ServiceKey is { Length: < MinKeyLength })
        {
            throw new StartupException(
                $"EXAMS_SERVICE_KEY needs at least {MinKeyLength} characters: try `openssl rand -hex 32`.");
        }
    }

    public static void Add(IServiceCollection services, PlatformSettings settings)
    {
        services.AddSingleton<ServiceTokens>().AddSingleton<Authenticator>();
        if (settings.Authority is { } authority)
        {
            services.AddAuthentication().AddJwtBearer(options =>
            {
                options.Authority = authority;
                options.Audience = settings.Audience;
                options.RequireHttpsMetadata = !new Uri(authority).IsLoopback;
                options.MapInboundClaims = false;
            });
        }
    }

    private static bool IsSecureUrl(string text) =>
        PlatformSettings.ParseHttpUrl(text) is { } url && (url.Scheme == Uri.UriSchemeHttps || url.IsLoopback);
}
