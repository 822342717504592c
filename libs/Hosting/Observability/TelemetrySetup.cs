using System.Diagnostics;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging.Console;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace ExamPlatform.Hosting;

/// <summary>Logs to standard error, and traces, metrics and logs by OTLP when there is somewhere to send them.</summary>
internal static class TelemetrySetup
{
    /// <summary>Below warnings these log URLs and the text of errors, and either can name a student.</summary>
    private static readonly string[] Libraries = ["Microsoft", "System", "Grpc", "Npgsql", "Marten", "MassTransit"];

    /// <summary>A revision records its trace id even when nothing is exported, so spans must still be made.</summary>
    private static readonly Lazy<ActivityListener> TraceIds = new(() =>
    {
        var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name is Telemetry.Name or "MassTransit" or "Microsoft.AspNetCore",
            Sample = (ref _) => ActivitySamplingResult.PropagationData,
        };
        ActivitySource.AddActivityListener(listener);
        return listener;
    });

    public static void Add(WebApplicationBuilder builder, PlatformSettings settings, string service)
    {
        builder.Logging.AddFilter((category, level) => IsWorthLogging(category, level, LogLevel.Information));
        builder.Logging.AddFilter<ConsoleLoggerProvider>((category, level) => IsWorthLogging(category, level, settings.LogLevel));
        builder.Logging.AddConsole(options => options.LogToStandardErrorThreshold = LogLevel.Trace).AddSimpleConsole(options =>
        {
            options.SingleLine = true;
            options.UseUtcTimestamp = true;
            options.TimestampFormat = "yyyy-MM-ddTHH:mm:ss.fffZ ";
        });
        if (settings.OtlpEndpoint is null)
        {
            _ = TraceIds.Value;
        }
        else
        {
            Export(builder, settings, service);
        }
    }

    private static bool IsWorthLogging(string? category, LogLevel level, LogLevel least) => category switch
    {
        // The host logs a failure to start with its stack, and then throws it to a caller who can say it better.
        "Microsoft.Extensions.Hosting.Internal.Host" => level >= least && level >= LogLevel.Critical,

        // Each outage is logged once by whatever waits it out; this would repeat it for every probe.
        "Microsoft.Extensions.Diagnostics.HealthChecks.DefaultHealthCheckService" => false,

        // It warns that keys are stored unencrypted, also in services that never use them.
        "Microsoft.AspNetCore.DataProtection.KeyManagement.XmlKeyManager" => level >= least && level >= LogLevel.Error,
        _ => level >= least && (level >= LogLevel.Warning || !Libraries.Contains(category?.Split('.')[0])),
    };

    private static void Export(WebApplicationBuilder builder, PlatformSettings settings, string service)
    {
        if (!Uri.TryCreate(settings.OtlpEndpoint, UriKind.Absolute, out var collector)
            || collector.Scheme is not ("http" or "https"))
        {
            throw new StartupException(
                $"OTEL_EXPORTER_OTLP_ENDPOINT is '{settings.OtlpEndpoint}', but must be an http or https URL.");
        }

        var variables = settings.With("OTEL_EXPORTER_OTLP_ENDPOINT", collector.OriginalString).Variables;
        builder.Configuration.AddInMemoryCollection(
            variables.Where(variable => variable.Key.StartsWith("OTEL_", StringComparison.Ordinal))!);
        builder.Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService(settings.Text("OTEL_SERVICE_NAME") ?? service, "exams"))
            .WithLogging(_ => { }, options => options.IncludeFormattedMessage = true)
            .WithMetrics(metrics => metrics
                .AddMeter(Telemetry.Name, "MassTransit")
                .AddAspNetCoreInstrumentation()
                .AddRuntimeInstrumentation())
            .WithTracing(tracing => tracing
                .SetSampler(new ParentBasedSampler(new IdleSampler(), remoteParentNotSampled: new IdleSampler()))
                .AddSource(Telemetry.Name, "MassTransit", "Grpc.Net.Client")
                .AddSource(settings.LogLevel <= LogLevel.Debug ? ["Npgsql"] : [])
                .AddAspNetCoreInstrumentation(options => options.Filter = http => !IsProbe(http.Request.Path))
                .AddHttpClientInstrumentation()
                .AddProcessor(new SpanScrubber()))
            .UseOtlpExporter();
    }

    private static bool IsProbe(PathString path) =>
        path == "/healthz" || path == "/livez" || path.StartsWithSegments("/grpc.health.v1.Health", StringComparison.Ordinal);

    /// <summary>
    /// A query or message that nothing asked for is polling or a heartbeat, and would bury the traces that matter.
    /// </summary>
    private sealed class IdleSampler : Sampler
    {
        public override SamplingResult ShouldSample(in SamplingParameters samplingParameters) =>
            new(samplingParameters.Kind switch
            {
                ActivityKind.Server => true,
                ActivityKind.Client or ActivityKind.Producer => false,
                _ => samplingParameters.ParentContext == default,
            });
    }
}
