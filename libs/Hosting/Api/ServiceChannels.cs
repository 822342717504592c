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
    IEnumerable<ServiceChannels.Dependency> dependencies,
    Listeners listeners,
    ServiceTokens tokens,
    IHostApplicationLifetime lifetime) : IDisposable
{
    private readonly ConcurrentDictionary<string, GrpcChannel> channels = [];

    /// <summary>Its calls carry no credentials but those that the caller adds.</summary>
    public GrpcChannel To(string service) => channels.GetOrAdd(service, Open);

    public CallInvoker SignedTo(string service) => To(service).Intercept(new DefaultDeadline()).Intercept(headers =>
    {
        Metadata signed = [.. headers];
        signed.Add("authorization", $"{ServiceTokens.Scheme} {tokens.Issue()}");
        return signed;
    });

    public void RefuseIfUnreachable()
    {
        foreach (var service in dependencies.Select(dependency => dependency.Service).Where(service => !IsHere(service)))
        {
            AddressOf(service);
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

    private bool IsHere(string service) => hosted.Any(definition => definition.Name == service);

    private Uri AddressOf(string service)
    {
        var variable = $"EXAMS_{service.ToUpperInvariant()}_URL";
        return Uri.TryCreate(settings.Text(variable), UriKind.Absolute, out var address) && address.Scheme is "http" or "https"
            ? address
            : throw new StartupException($"Set {variable} to the gRPC address of {service}, such as http://{service}:5081.");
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
            IsHere(service) ? new Uri("http://localhost") : AddressOf(service),
            new GrpcChannelOptions
            {
                HttpHandler = handler,
                DisposeHttpClient = true,
                MaxReceiveMessageSize = ApiSetup.LargestMessageBytes,
            });
    }

    private async ValueTask<Stream> ConnectAsync(
        string service, SocketsHttpConnectionContext context, CancellationToken cancellation)
    {
        if (IsHere(service))
        {
            // Consumers start before the ports are open, and until then a port of 0 is unknown.
            var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            await using var signal = lifetime.ApplicationStarted.Register(started.SetResult);
            await started.Task.WaitAsync(cancellation);
        }

        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(IsHere(service) ? listeners.GrpcEndPoint : context.DnsEndPoint, cancellation);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    internal sealed record Dependency(string Service);

    private sealed class DefaultDeadline : Interceptor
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
