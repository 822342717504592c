using System.Collections;
using System.Collections.Immutable;
using System.Net;

namespace ExamPlatform.Hosting;

/// <summary>
/// The host's settings, from the environment variables that docs/operations.md describes. They are not bound through
/// <c>IConfiguration</c>, whose binder lets an empty variable override a default, silently skips an <c>IPAddress</c>, and reports
/// a wrong value by its .NET type and not by what to write.
/// </summary>
internal sealed record PlatformSettings
{
    public IPAddress Address { get; init; } = IPAddress.Loopback;

    /// <summary>Zero takes any free port.</summary>
    public int HttpPort { get; init; }

    /// <summary>Zero takes any free port.</summary>
    public int GrpcPort { get; init; }

    /// <summary>A connection string; without one, PostgreSQL is started in <see cref="DataFolder"/>.</summary>
    public string? Database { get; init; }

    public string DataFolder { get; init; } = Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "exams");

    /// <summary>An AMQP URL; without one, messages stay in this process.</summary>
    public string? Broker { get; init; }

    /// <summary>The OpenID Connect issuer; without one, whoever reaches the loopback address has every role.</summary>
    public string? Authority { get; init; }

    public string Audience { get; init; } = "exams";

    /// <summary>The secret with which services in separate processes sign their calls to each other.</summary>
    public string? ServiceKey { get; init; }

    /// <summary>The least severe log entries that go to standard error.</summary>
    public LogLevel LogLevel { get; init; } = LogLevel.Warning;

    /// <summary>Where each service looks up the settings that are its own.</summary>
    public ImmutableDictionary<string, string> Variables { get; init; } = ImmutableDictionary<string, string>.Empty;

    public static PlatformSettings FromEnvironment() => From(Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
        .ToImmutableDictionary(variable => (string)variable.Key, variable => (string?)variable.Value ?? ""));

    public static PlatformSettings From(ImmutableDictionary<string, string> variables)
    {
        var given = new PlatformSettings { Variables = variables };
        return given with
        {
            Address = given.Read("EXAMS_ADDRESS", "an IP address", given.Address, IPAddress.TryParse),
            HttpPort = given.GetInt32("EXAMS_HTTP_PORT", 0),
            GrpcPort = given.GetInt32("EXAMS_GRPC_PORT", 0),
            Database = given.GetString("EXAMS_DATABASE"),
            DataFolder = given.GetString("EXAMS_DATA") ?? given.DataFolder,
            Broker = given.GetString("EXAMS_BROKER"),
            Authority = given.GetString("EXAMS_AUTHORITY"),
            Audience = given.GetString("EXAMS_AUDIENCE") ?? given.Audience,
            ServiceKey = given.GetString("EXAMS_SERVICE_KEY"),
            LogLevel = given.Read(
                "EXAMS_LOG_LEVEL",
                "debug, information, warning, error or none",
                given.LogLevel,
                (string text, out LogLevel level) => Enum.TryParse(text, ignoreCase: true, out level) && Enum.IsDefined(level)),
        };
    }

    public static Uri? ParseHttpUrl(string? text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https" ? url : null;

    /// <summary>An empty variable counts as unset, which is how Compose passes on one that is missing.</summary>
    public string? GetString(string variable) => Variables.GetValueOrDefault(variable) is { Length: > 0 } text ? text : null;

    public int GetInt32(string variable, int defaultValue) => Read(
        variable,
        "a whole number",
        defaultValue,
        (string text, out int number) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out number));

    public TimeSpan GetSeconds(string variable, double defaultValue) => TimeSpan.FromSeconds(Read(
        variable,
        "a number of seconds, up to a million",
        defaultValue,
        (string text, out double seconds) =>
            double.TryParse(text, CultureInfo.InvariantCulture, out seconds) && seconds is >= 0 and <= 1e6));

    public Uri? Url(string variable) => Read<Uri?>(
        variable, "an http or https URL", null, (string text, out Uri? url) => (url = ParseHttpUrl(text)) is not null);

    /// <summary>Hides the database password and the service key, which a record's own ToString would print.</summary>
    public override string ToString() => nameof(PlatformSettings);

    private T Read<T>(string variable, string expected, T defaultValue, TryParser<T> parse)
    {
        if (GetString(variable) is not { } text)
        {
            return defaultValue;
        }

        return parse(text, out var value)
            ? value!
            : throw new StartupException($"{variable} is '{text}', but must be {expected}.");
    }

    private delegate bool TryParser<T>(string text, out T? value);
}
