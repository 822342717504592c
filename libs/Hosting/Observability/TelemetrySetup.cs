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
    /// <summary>Below the warning level these libraries log URLs and error texts, and either can name a student.</summary>
    private static readonly string[] Libraries = ["Microsoft", "System", "Grpc", "Npgsql", "Marten", "MassTransit"];

    /// <summary>A revision records its trace id even when nothing is exported, so spans must still be made.</summary>
    private static readonly Lazy<ActivityListener> TraceIdListener = new(() =>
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
        if (settings.Url("OTEL_EXPORTER_OTLP_ENDPOINT") is null)
        {
            _ = TraceIdListener.Value;
        }
        else
        {
            AddOtlpExport(builder, settings, service);
        }
    }

    private static bool IsWorthLogging(string? category, LogLevel level, LogLevel minimum) => category switch
    {
        // The host logs a failure to start with its stack, and then throws it to our code, which prints a clear message.
        "Microsoft.Extensions.Hosting.Internal.Host" => level >= minimum && level >= LogLevel.Critical,

        // Each outage is logged once by whatever waits it out; this would repeat it for every probe.
        "Microsoft.Extensions.Diagnostics.HealthChecks.DefaultHealthCheckService" => false,

        // It warns that keys are stored unencrypted, also in services that never use them.
        "Microsoft.AspNetCore.DataProtection.KeyManagement.XmlKeyManager" => level >= minimum && level >= LogLevel.Error,
        _ => level >= minimum && (level >= LogLevel.Warning || !Libraries.Contains(category?.Split('.')[0])),
    };

    private static void AddOtlpExport(WebApplicationBuilder builder, PlatformSettings settings, string service)
    {
        builder.Configuration.AddInMemoryCollection(
            settings.Variables.Where(variable => variable.Key.StartsWith("OTEL_", StringComparison.Ordinal))!);
        builder.Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService(settings.GetString("OTEL_SERVICE_NAME") ?? service, "exams"))
            .WithLogging(_ => { }, options => options.IncludeFormattedMessage = true)
            .WithMetrics(metrics => metrics
                .AddMeter(Telemetry.Name, "MassTransit")
                .AddAspNetCoreInstrumentation()
                .AddRuntimeInstrumentation())
            .WithTracing(tracing => tracing
                .SetSampler(new ParentBasedSampler(new NoBackgroundSampler(), remoteParentNotSampled: new NoBackgroundSampler()))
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
    /// Drops outgoing calls and messages that are not part of a sampled trace. They are polling and heartbeats, and would bury
    /// the traces that matter.
    /// </summary>
    private sealed class NoBackgroundSampler : Sampler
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
