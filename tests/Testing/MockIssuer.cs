using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace ExamPlatform.Testing;

/// <summary>An OpenID Connect issuer on loopback, which signs in whoever the test names.</summary>
internal sealed class MockIssuer : IAsyncDisposable
{
    public const int LifeSeconds = 7200;

    private readonly RsaSecurityKey key = new(RSA.Create(2048)) { KeyId = "test" };
    private readonly ConcurrentDictionary<string, object> grants = [];
    private readonly WebApplication app;

    private MockIssuer()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        builder.Services.AddRouting();
        app = builder.Build();
        app.MapGet("/.well-known/openid-configuration", () => new
        {
            issuer = Authority,
            jwks_uri = $"{Authority}/keys",
            authorization_endpoint = $"{Authority}/authorize",
            token_endpoint = $"{Authority}/token",
        });
        var open = key.Rsa.ExportParameters(includePrivateParameters: false);
        var (n, e) = (Base64UrlEncoder.Encode(open.Modulus), Base64UrlEncoder.Encode(open.Exponent));
        app.MapGet("/keys", () => new { keys = new[] { new { kty = "RSA", use = "sig", kid = key.KeyId, n, e } } });
        app.MapGet("/authorize", Authorize);
        app.MapPost("/token", async (HttpRequest request) =>
        {
            var form = await request.ReadFormAsync();
            return grants[form[form["grant_type"] == "refresh_token" ? "refresh_token" : "code"].ToString()];
        });
    }

    public string Authority => app.Urls.Single();

    /// <summary>Who the next browser that comes to sign in turns out to be.</summary>
    public (string Name, string[] Roles) SignedIn { get; set; } = ("ada", ["viewer"]);

    /// <summary>How long the next browser is told that its access token lasts. Its refresh token gets the same again.</summary>
    public int ExpiresInSeconds { get; set; } = LifeSeconds;

    public static async Task<MockIssuer> StartAsync()
    {
        var issuer = new MockIssuer();
        await issuer.app.StartAsync();
        return issuer;
    }

    public string Token(string name, params string[] roles) => Sign(Claims(name, roles));

    /// <summary>The claims of a good token, for a test to spoil before it has them signed.</summary>
    public Dictionary<string, object> Claims(string name, params string[] roles) => new()
    {
        ["iss"] = Authority,
        ["aud"] = "exams",
        ["sub"] = $"id-of-{name}",
        ["preferred_username"] = name,
        ["roles"] = roles,
        ["iat"] = DateTimeOffset.UtcNow.ToUnixTimeSeconds(),
        ["exp"] = DateTimeOffset.UtcNow.AddSeconds(LifeSeconds).ToUnixTimeSeconds(),
    };

    public string Sign(Dictionary<string, object> claims) => new JsonWebTokenHandler { SetDefaultTimesOnTokenCreation = false }
        .CreateToken(
            new SecurityTokenDescriptor { Claims = claims, SigningCredentials = new(key, SecurityAlgorithms.RsaSha256) });

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private IResult Authorize(HttpRequest request)
    {
        var identity = Claims(SignedIn.Name, SignedIn.Roles);
        identity["aud"] = request.Query["client_id"].ToString();
        identity["nonce"] = request.Query["nonce"].ToString();
        var code = Guid.NewGuid().ToString("N");
        grants[code] = new
        {
            token_type = "Bearer",
            expires_in = ExpiresInSeconds,
            refresh_token = code,
            id_token = Sign(identity),
            access_token = Token(SignedIn.Name, SignedIn.Roles),
        };
        var answer = new Dictionary<string, string?> { ["code"] = code, ["state"] = request.Query["state"] };
        return Results.Redirect(QueryHelpers.AddQueryString(request.Query["redirect_uri"].ToString(), answer));
    }
}
