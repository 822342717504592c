using ExamPlatform.Contracts;
using ExamPlatform.Wire;
using Grpc.Core;
using Grpc.Core.Interceptors;

namespace ExamPlatform.Hosting;

/// <summary>Admits a call, by gRPC or JSON, only in the role that its method requires, and tells callers of outages.</summary>
internal sealed class CallGuard(Authenticator authenticator, IHostApplicationLifetime lifetime, ILogger<CallGuard> log)
    : Interceptor
{
    public override Task<TResponse> UnaryServerHandler<TRequest, TResponse>(
        TRequest request, ServerCallContext context, UnaryServerMethod<TRequest, TResponse> continuation) =>
        GuardAsync(context, () => continuation(request, context));

    public override Task<TResponse> ClientStreamingServerHandler<TRequest, TResponse>(
        IAsyncStreamReader<TRequest> requestStream,
        ServerCallContext context,
        ClientStreamingServerMethod<TRequest, TResponse> continuation) =>
        GuardAsync(context, () => continuation(requestStream, context));

    public override Task ServerStreamingServerHandler<TRequest, TResponse>(
        TRequest request,
        IServerStreamWriter<TResponse> responseStream,
        ServerCallContext context,
        ServerStreamingServerMethod<TRequest, TResponse> continuation) =>
        GuardStreamAsync(context, () => continuation(request, responseStream, context));

    public override Task DuplexStreamingServerHandler<TRequest, TResponse>(
        IAsyncStreamReader<TRequest> requestStream,
        IServerStreamWriter<TResponse> responseStream,
        ServerCallContext context,
        DuplexStreamingServerMethod<TRequest, TResponse> continuation) =>
        GuardStreamAsync(context, () => continuation(requestStream, responseStream, context));

    private Task<bool> GuardStreamAsync(ServerCallContext context, Func<Task> call) => GuardAsync(context, async () =>
    {
        // A watch has no end of its own, and would hold up the shutdown.
        await call().WaitAsync(lifetime.ApplicationStopping);
        return true;
    });

    private async Task<T> GuardAsync<T>(ServerCallContext context, Func<Task<T>> call)
    {
        await AdmitAsync(context.GetHttpContext());
        try
        {
            return await call();
        }
        catch (Exception) when (context.CancellationToken.IsCancellationRequested)
        {
            throw new RpcException(Status.DefaultCancelled);
        }
        catch (OperationCanceledException) when (lifetime.ApplicationStopping.IsCancellationRequested)
        {
            throw Refusal.Of(
                StatusCode.Unavailable, ErrorReasons.ServiceUnavailable, "The service is shutting down. Try again shortly.");
        }
        catch (Exception failure) when (Outage.Explains(failure) && failure is not RpcException { Status.DebugException: null })
        {
            log.LogWarning("{Method} met an outage: {Cause}", context.Method, failure.GetBaseException().Message);
            throw Refusal.Of(
                StatusCode.Unavailable, ErrorReasons.ServiceUnavailable, "Part of the platform is down. Try again shortly.");
        }
    }

    private async Task AdmitAsync(HttpContext http)
    {
        var role = http.GetEndpoint()?.Metadata.GetMetadata<RequiresAttribute>()?.Role ?? Role.Service;
        if (await authenticator.IdentifyAsync(http) is not { } caller)
        {
            http.Response.Headers.WWWAuthenticate = "Bearer";
            throw Refusal.Of(
                StatusCode.Unauthenticated, ErrorReasons.TokenRequired, "Send a valid bearer token that has not expired.");
        }

        if (!caller.Has(role))
        {
            var name = role.ToString().ToLowerInvariant();
            throw Refusal.Of(
                StatusCode.PermissionDenied, ErrorReasons.RoleRequired, $"This needs the {name} role, which you lack.");
        }

        http.Features.Set(caller);
    }
}
