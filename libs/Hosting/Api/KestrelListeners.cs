using System.Net;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace ExamPlatform.Hosting;

/// <summary>The two ports. Without TLS a port cannot negotiate its protocol, so gRPC has one of its own.</summary>
internal sealed class KestrelListeners(PlatformSettings settings)
{
    private ListenOptions? http;
    private ListenOptions? grpc;

    public Uri Http => new($"http://{ConnectableEndPoint(http)}");

    public Uri Grpc => new($"http://{GrpcEndPoint}");

    public IPEndPoint GrpcEndPoint => ConnectableEndPoint(grpc);

    public void Configure(KestrelServerOptions kestrel)
    {
        kestrel.AddServerHeader = false;
        kestrel.Limits.MaxRequestBodySize = ApiSetup.MaxMessageBytes;
        kestrel.Listen(settings.Address, ValidPort(settings.HttpPort), listener => http = listener);
        kestrel.Listen(settings.Address, ValidPort(settings.GrpcPort), listener => grpc = listener);
        http!.Protocols = HttpProtocols.Http1;
        grpc!.Protocols = HttpProtocols.Http2;
    }

    private static int ValidPort(int port) => port is >= 0 and <= IPEndPoint.MaxPort
        ? port
        : throw new StartupException(
            $"There is no port {port}: choose one up to {IPEndPoint.MaxPort}, or 0 for any that is free.");

    private static IPEndPoint ConnectableEndPoint(ListenOptions? listener) => listener?.IPEndPoint switch
    {
        null => throw new InvalidOperationException("The host has not started."),
        var bound when bound.Address.Equals(IPAddress.Any) => new IPEndPoint(IPAddress.Loopback, bound.Port),
        var bound when bound.Address.Equals(IPAddress.IPv6Any) => new IPEndPoint(IPAddress.IPv6Loopback, bound.Port),
        var bound => bound,
    };
}
