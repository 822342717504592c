using System.Security.Claims;
using System.Text.Json;
using Grpc.Core;

namespace ExamPlatform.Hosting;

/// <summary>Who is calling, and what they may do.</summary>
internal sealed record CallerIdentity(string Name, IReadOnlyCollection<Role> Roles)
{
    /// <summary>
    /// The header in which a caller names the author, percent-encoded. It is trusted only from another service, or where there is
    /// no authentication.
    /// </summary>
    public const string AuthorHeader = "exams-author";

    public static readonly IReadOnlyCollection<Role> UserRoles = [Role.Viewer, Role.Scheduler, Role.Publisher];

    private static readonly string[] NameClaims = ["preferred_username", "email", "name", "sub", "client_id"];

    /// <summary>Reads a name and roles from a token's claims, which must not have been mapped to .NET's claim types.</summary>
    public static CallerIdentity From(ClaimsPrincipal user, PlatformSettings settings)
    {
        var rolesClaim = settings.GetString("EXAMS_ROLES_CLAIM") ?? "roles";
        var granted = ClaimValues(user, rolesClaim).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var name = NameClaims.Select(user.FindFirstValue).FirstOrDefault(value => !string.IsNullOrWhiteSpace(value));
        return new CallerIdentity(name ?? "unnamed", [.. UserRoles.Where(role => granted.Contains(role.ToString()))]);
    }

    public bool Has(Role role) =>
        Roles.Contains(role) || Roles.Contains(Role.Service) || (role == Role.Viewer && Roles.Count > 0);

    /// <summary>A dotted name also reaches into a claim that is an object, as Keycloak's realm_access.roles does.</summary>
    private static IEnumerable<string> ClaimValues(ClaimsPrincipal user, string claim)
    {
        var path = claim.Split('.');
        if (path.Length == 1 || user.FindFirstValue(path[0]) is not ['{', ..] text)
        {
            return user.FindAll(claim).Select(found => found.Value);
        }

        var value = path.Skip(1).Aggregate(
            JsonElement.Parse(text),
            (json, key) => json.ValueKind == JsonValueKind.Object && json.TryGetProperty(key, out var inner) ? inner : default);
        return value.ValueKind == JsonValueKind.Array ? value.EnumerateArray().Select(role => role.ToString()) : [];
    }
}

internal static class CallerExtensions
{
    public static CallerIdentity Caller(this ServerCallContext context) =>
        context.GetHttpContext().Features.Get<CallerIdentity>()
        ?? throw new InvalidOperationException("The call was not authorised.");

    public static string Author(this ServerCallContext context) => context.Caller().Name;
}
