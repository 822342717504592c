using System.Security.Claims;
using System.Text.Json;
using Grpc.Core;

namespace ExamPlatform.Hosting;

/// <summary>Who is calling, and what they may do.</summary>
internal sealed record Caller(string Name, IReadOnlyCollection<Role> Roles)
{
    /// <summary>A percent-encoded name, believed only from a service or where there is no authentication.</summary>
    public const string AuthorHeader = "exams-author";

    public static readonly IReadOnlyCollection<Role> UserRoles = [Role.Viewer, Role.Scheduler, Role.Publisher];

    private static readonly string[] NameClaims = ["preferred_username", "email", "name", "sub", "client_id"];

    /// <summary>Reads the claims of a token, under the names that the token gave them.</summary>
    public static Caller From(ClaimsPrincipal user, PlatformSettings settings)
    {
        var granted = Values(user, settings.Text("EXAMS_ROLES_CLAIM") ?? "roles").ToHashSet(StringComparer.OrdinalIgnoreCase);
        var name = NameClaims.Select(user.FindFirstValue).FirstOrDefault(value => !string.IsNullOrWhiteSpace(value));
        return new Caller(name ?? "unnamed", [.. UserRoles.Where(role => granted.Contains(role.ToString()))]);
    }

    public bool Has(Role role) =>
        Roles.Contains(role) || Roles.Contains(Role.Service) || (role == Role.Viewer && Roles.Count > 0);

    /// <summary>A dotted name also reaches into a claim that is an object, as Keycloak's realm_access.roles does.</summary>
    private static IEnumerable<string> Values(ClaimsPrincipal user, string claim)
    {
        var path = claim.Split('.');
        if (path.Length == 1 || user.FindFirstValue(path[0]) is not ['{', ..] json)
        {
            return user.FindAll(claim).Select(found => found.Value);
        }

        var value = path.Skip(1).Aggregate(
            JsonElement.Parse(json),
            (at, name) => at.ValueKind == JsonValueKind.Object && at.TryGetProperty(name, out var inner) ? inner : default);
        return value.ValueKind == JsonValueKind.Array ? value.EnumerateArray().Select(role => role.ToString()) : [];
    }
}

internal static class CallerOfCall
{
    public static Caller Caller(this ServerCallContext context) =>
        context.GetHttpContext().Features.Get<Caller>() ?? throw new InvalidOperationException("The call was not admitted.");

    public static string Author(this ServerCallContext context) => context.Caller().Name;
}
