using System.Security.Cryptography;

namespace ExamPlatform.WebConsole.Serving;

/// <summary>
/// The style sheet, script and logo. They are embedded in the assembly, so a build, a publish and a packed tool all have them.
/// </summary>
internal static class Assets
{
    public static Asset Styles { get; } = Join("console.css", "text/css; charset=utf-8");

    public static Asset Script { get; } = Join("console.js", "text/javascript; charset=utf-8");

    public static Asset Logo { get; } = Join("logo.svg", "image/svg+xml");

    public static void Map(IEndpointRouteBuilder routes)
    {
        foreach (var asset in new[] { Styles, Script, Logo })
        {
            routes.MapGet(asset.Path, (HttpResponse response) =>
            {
                response.Headers.CacheControl = "public, max-age=31536000, immutable";
                return Results.Bytes(asset.Content, asset.ContentType);
            });
        }
    }

    /// <summary>Every embedded file of one kind, as one download.</summary>
    private static Asset Join(string name, string contentType)
    {
        var assembly = typeof(Assets).Assembly;
        using var content = new MemoryStream();
        foreach (var part in assembly.GetManifestResourceNames().Order(StringComparer.Ordinal))
        {
            if (Path.GetExtension(part) == Path.GetExtension(name))
            {
                using var stream = assembly.GetManifestResourceStream(part)!;
                stream.CopyTo(content);
            }
        }

        return new Asset($"/assets/{name}", contentType, content.ToArray());
    }
}

internal sealed record Asset(string Path, string ContentType, byte[] Content)
{
    /// <summary>It changes with the content, so browsers may keep a copy for ever.</summary>
    public string Address { get; } = $"{Path}?v={Convert.ToHexStringLower(SHA256.HashData(Content))[..12]}";
}
