using System.Security.Cryptography;

namespace ExamPlatform.WebConsole.Serving;

/// <summary>
/// The style sheet, script and logo. They are embedded in the assembly, so a build, a publish and a packed tool all have them;
/// <c>MapStaticAssets</c> needs a manifest and the files beside whichever program hosts the console.
/// </summary>
internal static class EmbeddedAssets
{
    public static EmbeddedAsset Styles { get; } = Bundle("console.css", "text/css; charset=utf-8");

    public static EmbeddedAsset Script { get; } = Bundle("console.js", "text/javascript; charset=utf-8");

    public static EmbeddedAsset Logo { get; } = Bundle("logo.svg", "image/svg+xml");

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
    private static EmbeddedAsset Bundle(string name, string contentType)
    {
        var assembly = typeof(EmbeddedAssets).Assembly;
        using var content = new MemoryStream();
        foreach (var resource in assembly.GetManifestResourceNames().Order(StringComparer.Ordinal))
        {
            if (Path.GetExtension(resource) == Path.GetExtension(name))
            {
                using var stream = assembly.GetManifestResourceStream(resource)!;
                stream.CopyTo(content);
            }
        }

        return new EmbeddedAsset($"/assets/{name}", contentType, content.ToArray());
    }
}

internal sealed record EmbeddedAsset(string Path, string ContentType, byte[] Content)
{
    /// <summary>The URL changes with the content, so browsers may cache it for ever.</summary>
    public string Url { get; } = $"{Path}?v={Convert.ToHexStringLower(SHA256.HashData(Content))[..12]}";
}
