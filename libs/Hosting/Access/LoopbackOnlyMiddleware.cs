using System.Net;

namespace ExamPlatform.Hosting;

/// <summary>
/// Protects a platform that runs without authentication. Listening on loopback keeps other machines out, but another site's page
/// in the user's own browser can still send it requests, so those are refused.
/// </summary>
internal static class LoopbackOnlyMiddleware
{
    public static Task InvokeAsync(HttpContext http, RequestDelegate next)
    {
        if (HostIsLoopback(http.Request) && !IsFromAnotherSite(http.Request))
        {
            http.Response.Headers.XFrameOptions = "DENY";
            return next(http);
        }

        http.Response.StatusCode = StatusCodes.Status403Forbidden;
        return http.Response.WriteAsync("Without authentication, ExamPlatform answers only its own pages, at localhost.\n");
    }

    /// <summary>Stops DNS rebinding, where a site points its own name at 127.0.0.1 to become the same origin.</summary>
    private static bool HostIsLoopback(HttpRequest request) =>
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
