using ExamPlatform.Wire;
using Grpc.Core;
using Grpc.Core.Interceptors;

namespace ExamPlatform.Hosting;

/// <summary>
/// Checks that a gRPC or JSON caller has the role that the method requires, and reports outages as UNAVAILABLE. ASP.NET Core's
/// authorisation middleware would refuse with a bare 401 or 403, without the reason and advice that the API promises, and its
/// fallback policy would turn the 404 of an unknown URL into a 401.
/// </summary>
internal sealed class ApiInterceptor(Authenticator authenticator, IHostApplicationLifetime lifetime, ILogger<ApiInterceptor> log)
    : Interceptor
{
    public override Task<TResponse> UnaryServerHandler<TRequest, TResponse>(
        TRequest request, ServerCallContext context, UnaryServerMethod<TRequest, TResponse> continuation) =>
        HandleAsync(context, () => continuation(request, context));

    public override Task<TResponse> ClientStreamingServerHandler<TRequest, TResponse>(
        IAsyncStreamReader<TRequest> requestStream,
        ServerCallContext context,
        ClientStreamingServerMethod<TRequest, TResponse> continuation) =>
        HandleAsync(context, () => continuation(requestStream, context));

    public override Task ServerStreamingServerHandler<TRequest, TResponse>(
        TRequest request,
        IServerStreamWriter<TResponse> responseStream,
        ServerCallContext context,
        ServerStreamingServerMethod<TRequest, TResponse> continuation) =>
        HandleStreamAsync(context, () => continuation(request, responseStream, context));

    public override Task DuplexStreamingServerHandler<TRequest, TResponse>(
        IAsyncStreamReader<TRequest> requestStream,
        IServerStreamWriter<TResponse> responseStream,
        ServerCallContext context,
        DuplexStreamingServerMethod<TRequest, TResponse> continuation) =>
        HandleStreamAsync(context, () => continuation(requestStream, responseStream, context));

    private Task<bool> HandleStreamAsync(ServerCallContext context, Func<Task> call) => HandleAsync(context, async () =>
    {
        // A stream such as WatchRevisions never ends by itself, and would hold up the shutdown.
        await call().WaitAsync(lifetime.ApplicationStopping);
        return true;
    });

    private async Task<T> HandleAsync<T>(ServerCallContext context, Func<Task<T>> call)
    {
        await AuthorizeAsync(context.GetHttpContext());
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
        catch (Exception failure) when (Outage.IsTransient(failure)
            && failure is not RpcException { Status.DebugException: null })
        {
            // An RpcException with no DebugException is a service's own answer, not a failed connection, and is passed on.
            log.LogWarning("{Method} met an outage: {Cause}", context.Method, failure.GetBaseException().Message);
            throw Refusal.Of(
                StatusCode.Unavailable, ErrorReasons.ServiceUnavailable, "Part of the platform is down. Try again shortly.");
        }
    }

    private async Task AuthorizeAsync(HttpContext http)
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
