namespace ExamPlatform.WebConsole.Serving;

/// <summary>Endpoint metadata for the console's response headers, which an API in the same process does not get.</summary>
internal sealed class SecurityHeaders(ConsoleSettings settings)
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; frame-ancestors 'none'; form-action 'self'";

    // A form sent after the session has ended is redirected to the issuer, and browsers apply form-action to redirects too.
    private readonly string policy =
        settings.Authority is { } issuer ? $"{Policy} {new Uri(issuer).GetLeftPart(UriPartial.Authority)}" : Policy;

    public static Task InvokeAsync(HttpContext http, RequestDelegate next)
    {
        if (http.GetEndpoint()?.Metadata.GetMetadata<SecurityHeaders>() is { } headers)
        {
            http.Response.Headers.ContentSecurityPolicy = headers.policy;
            http.Response.Headers.XContentTypeOptions = "nosniff";
            http.Response.Headers.CacheControl = "no-cache, no-store";
            http.Response.Headers["Referrer-Policy"] = "same-origin";
        }

        return next(http);
    }
}
