using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using Grpc.Core;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace ExamPlatform.WebConsole.Pages.Solves;

/// <summary>Passes a solve's progress on to the browser as server-sent events, each holding the progress as HTML.</summary>
internal static class SolveProgressStream
{
    public static void Map(IEndpointRouteBuilder routes) => routes.MapGet(
        "/timetables/{timetable}/solves/{number:int}/live",
        async (string timetable, int number, HttpContext http, ApiClientFactory clients) => TypedResults.ServerSentEvents(
            FollowAsync(await clients.ForUserAsync(http), Names.Solve(timetable, number), http.RequestServices)));

    private static async IAsyncEnumerable<SseItem<string>> FollowAsync(
        PlatformClient api,
        string name,
        IServiceProvider services,
        [EnumeratorCancellation] CancellationToken disconnected = default)
    {
        // An open stream would otherwise hold up the server's shutdown.
        var stopping = services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(disconnected, stopping);
        using var call = api.Solves.WatchSolve(new() { Name = name }, cancellationToken: stop.Token);
        while (await NextAsync(call.ResponseStream) is { } solve)
        {
            yield return solve.Done ? new(name, "ended") : new(await RenderAsync(solve, services), "progress");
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
            // When the stream ends early, the browser shows a warning and reconnects.
            return null;
        }
    }

    private static async Task<string> RenderAsync(Solve solve, IServiceProvider services)
    {
        await using var renderer = new HtmlRenderer(services, services.GetRequiredService<ILoggerFactory>());
        var parameters = new Dictionary<string, object?> { [nameof(SolveProgressPanel.Solve)] = solve };
        return await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<SolveProgressPanel>(ParameterView.FromDictionary(parameters))).ToHtmlString());
    }
}
