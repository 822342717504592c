using System.Collections.Concurrent;
using System.Net.Sockets;
using Grpc.Core;
using Grpc.Core.Interceptors;
using Grpc.Net.Client;

namespace ExamPlatform.Hosting;

/// <summary>Connections to services: to this process for those it hosts, otherwise to EXAMS_NAME_URL.</summary>
internal sealed class ServiceChannels(
    PlatformSettings settings,
    IReadOnlyList<ServiceDefinition> hosted,
    IEnumerable<ServiceDependency> dependencies,
    KestrelListeners listeners,
    ServiceTokens tokens,
    IHostApplicationLifetime lifetime) : IDisposable
{
    private readonly ConcurrentDictionary<string, GrpcChannel> channels = [];

    /// <summary>A channel that adds no credentials to its calls.</summary>
    public GrpcChannel To(string service) => channels.GetOrAdd(service, Open);

    public CallInvoker SignedTo(string service) => To(service).Intercept(new DefaultDeadlineInterceptor()).Intercept(headers =>
    {
        Metadata signed = [.. headers];
        signed.Add("authorization", $"{ServiceTokens.Scheme} {tokens.Issue()}");
        return signed;
    });

    public void ValidateDependencies()
    {
        foreach (var service in dependencies.Select(dependency => dependency.Service).Where(name => !IsInProcess(name)))
        {
            _ = AddressOf(service);
            if (settings.ServiceKey is null)
            {
                throw new StartupException($"Calls to {service} must be signed: give every service the same EXAMS_SERVICE_KEY.");
            }
        }
    }

    public void Dispose()
    {
        foreach (var channel in channels.Values)
        {
            channel.Dispose();
        }
    }

    private bool IsInProcess(string service) => hosted.Any(definition => definition.Name == service);

    private Uri AddressOf(string service)
    {
        var variable = $"EXAMS_{service.ToUpperInvariant()}_URL";
        return PlatformSettings.ParseHttpUrl(settings.GetString(variable))
            ?? throw new StartupException($"Set {variable} to the gRPC address of {service}, such as http://{service}:5081.");
    }

    private GrpcChannel Open(string service)
    {
        // A connect callback also turns off gRPC's own reconnection, which backs off for minutes after an outage.
        var handler = new SocketsHttpHandler
        {
            ConnectCallback = (context, cancellation) => ConnectAsync(service, context, cancellation),
            ConnectTimeout = TimeSpan.FromSeconds(30),
            EnableMultipleHttp2Connections = true,
            KeepAlivePingDelay = TimeSpan.FromSeconds(30),
            PooledConnectionLifetime = TimeSpan.FromMinutes(5),
            UseProxy = false,
        };
        return GrpcChannel.ForAddress(
            IsInProcess(service) ? new Uri("http://localhost") : AddressOf(service),
            new GrpcChannelOptions
            {
                HttpHandler = handler,
                DisposeHttpClient = true,
                MaxReceiveMessageSize = ApiSetup.MaxMessageBytes,
            });
    }

    private async ValueTask<Stream> ConnectAsync(
        string service, SocketsHttpConnectionContext context, CancellationToken cancellation)
    {
        if (IsInProcess(service))
        {
            // Consumers start before the ports are open, and until then a port of 0 is unknown.
            var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            await using var signal = lifetime.ApplicationStarted.Register(started.SetResult);
            await started.Task.WaitAsync(cancellation);
        }

        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(IsInProcess(service) ? listeners.GrpcEndPoint : context.DnsEndPoint, cancellation);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    private sealed class DefaultDeadlineInterceptor : Interceptor
    {
        public override AsyncUnaryCall<TResponse> AsyncUnaryCall<TRequest, TResponse>(
            TRequest request,
            ClientInterceptorContext<TRequest, TResponse> context,
            AsyncUnaryCallContinuation<TRequest, TResponse> continuation)
        {
            var options = context.Options.WithDeadline(context.Options.Deadline ?? DateTime.UtcNow.AddMinutes(2));
            return continuation(request, new(context.Method, context.Host, options));
        }
    }
}

/// <summary>Registered for each service that this process calls, so that its address is checked at start.</summary>
internal sealed record ServiceDependency(string Service);
