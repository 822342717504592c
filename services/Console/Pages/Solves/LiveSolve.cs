using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using ExamPlatform.Client;
using ExamPlatform.Contracts;
using ExamPlatform.V1;
using ExamPlatform.WebConsole.Serving;
using Grpc.Core;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace ExamPlatform.WebConsole.Pages.Solves;

/// <summary>Passes a solve's progress on to the browser as server-sent events, each one drawn as the page first was.</summary>
internal static class LiveSolve
{
    public static void Map(IEndpointRouteBuilder routes) => routes.MapGet(
        "/timetables/{timetable}/solves/{number:int}/live",
        async (string timetable, int number, HttpContext http, Platform platform) => TypedResults.ServerSentEvents(
            FollowAsync(await platform.AsVisitorAsync(http), Names.Solve(timetable, number), http.RequestServices)));

    private static async IAsyncEnumerable<SseItem<string>> FollowAsync(
        PlatformClient api, string name, IServiceProvider services, [EnumeratorCancellation] CancellationToken gone = default)
    {
        // An open stream would otherwise hold up the server's shutdown.
        var stopping = services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        using var over = CancellationTokenSource.CreateLinkedTokenSource(gone, stopping);
        using var call = api.Solves.WatchSolve(new() { Name = name }, cancellationToken: over.Token);
        while (await NextAsync(call.ResponseStream) is { } solve)
        {
            yield return solve.Done ? new(name, "ended") : new(await DrawAsync(solve, services), "progress");
        }
    }

    private static async Task<Solve?> NextAsync(IAsyncStreamReader<Solve> states)
    {
        try
        {
            return await states.MoveNext() ? states.Current : null;
        }
        catch (Exception error) when (error is RpcException or OperationCanceledException)
        {
            // Ending the stream makes the browser say that it has lost touch, and ask again.
            return null;
        }
    }

    private static async Task<string> DrawAsync(Solve solve, IServiceProvider services)
    {
        await using var renderer = new HtmlRenderer(services, services.GetRequiredService<ILoggerFactory>());
        var parameters = ParameterView.FromDictionary(new Dictionary<string, object?> { [nameof(Progress.Of)] = solve });
        return await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<Progress>(parameters)).ToHtmlString());
    }
}
