using ExamPlatform.Hosting;

namespace ExamPlatform.WebConsole.Serving;

/// <summary>The console's own environment variables. docs/console.md describes each one.</summary>
internal sealed class ConsoleSettings(PlatformSettings platform)
{
    private const string IdPlaceholder = "{id}";

    private readonly string? traceUrl = WithPlaceholder(platform.Url("EXAMS_TRACE_URL")?.OriginalString);

    public string? Authority => platform.Authority;

    public string ClientId => platform.GetString("EXAMS_CLIENT_ID") ?? "exams-console";

    public string? ClientSecret => platform.GetString("EXAMS_CLIENT_SECRET");

    public string[] Scopes =>
        (platform.GetString("EXAMS_SCOPES") ?? "openid profile").Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Where browsers reach the console, when a proxy stands in front of it.</summary>
    public Uri? PublicUrl { get; } = platform.Url("EXAMS_PUBLIC_URL");

    public string KeysFolder => platform.GetString("EXAMS_CONSOLE_KEYS") ?? Path.Combine(platform.DataFolder, "console-keys");

    public string? TraceLink(string id) => traceUrl?.Replace(IdPlaceholder, id, StringComparison.Ordinal);

    /// <summary>A URL with no placeholder for the trace's id is taken to be the root of the Aspire dashboard.</summary>
    private static string? WithPlaceholder(string? url) => url is null || url.Contains(IdPlaceholder, StringComparison.Ordinal)
        ? url
        : $"{url.TrimEnd('/')}/traces/detail/{IdPlaceholder}";
}
