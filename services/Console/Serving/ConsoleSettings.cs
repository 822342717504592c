using ExamPlatform.Hosting;

namespace ExamPlatform.WebConsole.Serving;

/// <summary>docs/console.md describes each variable.</summary>
internal sealed class ConsoleSettings(PlatformSettings platform)
{
    private const string TraceId = "{id}";

    private readonly string? traceUrl = Address(platform, "EXAMS_TRACE_URL")?.OriginalString;

    public string? Authority => platform.Authority;

    public string ClientId => platform.Text("EXAMS_CLIENT_ID") ?? "exams-console";

    public string? ClientSecret => platform.Text("EXAMS_CLIENT_SECRET");

    public string[] Scopes =>
        (platform.Text("EXAMS_SCOPES") ?? "openid profile").Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Where browsers reach the console, when a proxy stands in front of it.</summary>
    public Uri? PublicUrl { get; } = Address(platform, "EXAMS_PUBLIC_URL");

    public string KeysFolder => platform.Text("EXAMS_CONSOLE_KEYS") ?? Path.Combine(platform.DataFolder, "console-keys");

    /// <summary>An address with no place for the id is taken for the Aspire dashboard's.</summary>
    public string? TraceLink(string id) =>
        traceUrl is null ? null
        : traceUrl.Contains(TraceId, StringComparison.Ordinal) ? traceUrl.Replace(TraceId, id, StringComparison.Ordinal)
        : $"{traceUrl.TrimEnd('/')}/traces/detail/{id}";

    private static Uri? Address(PlatformSettings platform, string variable) =>
        platform.Text(variable) is not { } text ? null
        : Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "http" or "https" ? address
        : throw new StartupException($"{variable} is '{text}', but must be an http or https URL.");
}
