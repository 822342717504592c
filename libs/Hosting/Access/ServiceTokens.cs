using System.Security.Cryptography;
using System.Text;

namespace ExamPlatform.Hosting;

/// <summary>
/// Short-lived proof that a caller knows the services' key, which itself never travels. With no key set the process makes
/// one up, so only the services inside it can call each other.
/// </summary>
internal sealed class ServiceTokens(PlatformSettings settings, TimeProvider clock)
{
    public const string Scheme = "Service";

    private const int LifetimeSeconds = 300;

    private readonly byte[] key =
        settings.ServiceKey is { } shared ? Encoding.UTF8.GetBytes(shared) : RandomNumberGenerator.GetBytes(32);

    public string Issue() => Sign(clock.GetUtcNow().ToUnixTimeSeconds() + LifetimeSeconds);

    public bool Accepts(string token) =>
        long.TryParse(token.Split('.')[0], CultureInfo.InvariantCulture, out var expiry)
        && expiry > clock.GetUtcNow().ToUnixTimeSeconds()
        && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(token), Encoding.UTF8.GetBytes(Sign(expiry)));

    private string Sign(long unixSeconds)
    {
        var expiry = unixSeconds.ToString(CultureInfo.InvariantCulture);
        return $"{expiry}.{Convert.ToHexStringLower(HMACSHA256.HashData(key, Encoding.UTF8.GetBytes(expiry)))}";
    }
}
