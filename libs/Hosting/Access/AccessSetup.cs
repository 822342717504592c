using System.Net;

namespace ExamPlatform.Hosting;

/// <summary>Either callers bring tokens, or the platform is reachable from this machine alone.</summary>
internal static class AccessSetup
{
    private const int ShortestKey = 32;

    public static void RefuseIfUnsafe(PlatformSettings settings)
    {
        if (settings.Authority is null && !IPAddress.IsLoopback(settings.Address))
        {
            throw new StartupException(
                $"Refusing to listen on {settings.Address} without authentication. "
                + "Set EXAMS_AUTHORITY to your OpenID Connect issuer, or listen on 127.0.0.1.");
        }

        if (settings.Authority is { } authority
            && !(Uri.TryCreate(authority, UriKind.Absolute, out var issuer)
                && (issuer.Scheme == Uri.UriSchemeHttps || (issuer.Scheme == Uri.UriSchemeHttp && issuer.IsLoopback))))
        {
            throw new StartupException(
                $"EXAMS_AUTHORITY is '{authority}', but must be an https URL, or an http one on loopback.");
        }

        if (settings.ServiceKey is { Length: < ShortestKey })
        {
            throw new StartupException($"EXAMS_SERVICE_KEY needs at least {ShortestKey} characters: try `openssl rand -hex 32`.");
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

    public static void Use(WebApplication app, PlatformSettings settings)
    {
        if (settings.Authority is null)
        {
            app.Use(LocalOnly.GuardAsync);
        }
    }
}
