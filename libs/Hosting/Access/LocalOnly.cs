using System.Net;

namespace ExamPlatform.Hosting;

/// <summary>Loopback keeps other machines out, but not other sites' pages in the user's own browser. This does.</summary>
internal static class LocalOnly
{
    public static Task GuardAsync(HttpContext http, RequestDelegate next)
    {
        if (NamesLoopback(http.Request) && !IsFromAnotherSite(http.Request))
        {
            http.Response.Headers.XFrameOptions = "DENY";
            return next(http);
        }

        http.Response.StatusCode = StatusCodes.Status403Forbidden;
        return http.Response.WriteAsync("Without authentication, ExamPlatform answers only its own pages, at localhost.\n");
    }

    /// <summary>A site can point its own name at 127.0.0.1, and is then the same origin as far as the browser knows.</summary>
    private static bool NamesLoopback(HttpRequest request) =>
        request.Host.Host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(request.Host.Host, out var address) && IPAddress.IsLoopback(address));

    private static bool IsFromAnotherSite(HttpRequest request)
    {
        if (request.Headers.Origin.Count > 0)
        {
            return !string.Equals(
                request.Headers.Origin, $"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase);
        }

        var followsLink = HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Dest"] == "document";
        return request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site" && !followsLink;
    }
}
