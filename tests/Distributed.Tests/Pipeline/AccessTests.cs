using System.Net;
using Grpc.Core;
using Grpc.Net.Client;

namespace ExamPlatform.Distributed.Tests;

[Collection(nameof(Deployment))]
public sealed class AccessTests(Deployment platform)
{
    [Fact]
    public async Task Each_role_may_do_its_own_job_and_the_author_comes_from_the_token()
    {
        var timetable = await platform.ImportAsync();
        using var nobody = platform.Connect(platform.Issuer.Token("nia"));
        using var viewer = platform.Connect(platform.Issuer.Token("val", "viewer"));
        using var scheduler = platform.Connect(platform.Issuer.Token("sam", "scheduler"));
        using var publisher = platform.Connect(platform.Issuer.Token("pat", "publisher"));
        var solve = new V1.StartSolveRequest { Parent = Names.Timetable(timetable), Settings = new() { Moves = 100 } };

        await RefusedAsync(StatusCode.PermissionDenied, nobody.Timetables.ListTimetablesAsync(new()));
        await RefusedAsync(StatusCode.PermissionDenied, viewer.Solves.StartSolveAsync(solve));
        await RefusedAsync(StatusCode.PermissionDenied, publisher.Solves.StartSolveAsync(solve));
        var revision =
            await platform.ResultOfAsync(
                await scheduler.Solves.StartSolveAsync(solve, [new(CallerIdentity.AuthorHeader, "pat")]));
        await RefusedAsync(StatusCode.PermissionDenied, scheduler.Editing.PublishRevisionAsync(new() { Name = revision.Name }));
        await publisher.Editing.PublishRevisionAsync(new() { Name = revision.Name });

        Assert.Equal(
            "sam", (await viewer.History.GetRevisionAsync(new() { Name = Names.Revision(timetable, Names.Published) })).Author);
    }

    [Theory]
    [InlineData("aud", "another-product")]
    [InlineData("iss", "another-issuer")]
    [InlineData("exp", 1_000_000_000)]
    public async Task A_token_that_is_not_for_here_and_now_is_refused(string claim, object value)
    {
        var claims = platform.Issuer.Claims("sam", "scheduler");
        claims[claim] = value;
        using var client = platform.Connect(platform.Issuer.Sign(claims));

        await RefusedAsync(StatusCode.Unauthenticated, client.Timetables.ListTimetablesAsync(new()));
    }

    [Fact]
    public async Task JSON_needs_a_token_too_but_health_and_the_description_do_not()
    {
        using var http =
            new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = platform.Services.Timetables.Http };

        using var refused = await http.GetAsync("/v1/timetables");

        Assert.Equal(HttpStatusCode.Unauthorized, refused.StatusCode);
        Assert.Contains(ErrorReasons.TokenRequired, await refused.Content.ReadAsStringAsync(), StringComparison.Ordinal);
        Assert.Equal("Healthy", await http.GetStringAsync("/livez"));
        Assert.Contains("/v1/timetables", await http.GetStringAsync("/openapi/v1.json"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_internal_service_answers_no_user_whatever_their_roles()
    {
        using var channel = GrpcChannel.ForAddress(
            platform.Services.Evaluation.Grpc, new() { HttpHandler = new SocketsHttpHandler { UseProxy = false } });
        var evaluation = new Internal.V1.EvaluationService.EvaluationServiceClient(channel);
        var user = platform.Issuer.Token("ada", "scheduler", "publisher", "service");
        var otherKey = new ServiceTokens(new PlatformSettings(), TimeProvider.System).Issue();

        await RefusedAsync(StatusCode.Unauthenticated, evaluation.CompareAsync(new()));
        await RefusedAsync(
            StatusCode.Unauthenticated, evaluation.CompareAsync(new(), [new("authorization", $"Service {otherKey}")]));
        await RefusedAsync(StatusCode.PermissionDenied, evaluation.CompareAsync(new(), [new("authorization", $"Bearer {user}")]));
    }

    private static async Task RefusedAsync<T>(StatusCode expected, AsyncUnaryCall<T> call) =>
        Assert.Equal(expected, (await Assert.ThrowsAsync<RpcException>(() => call.ResponseAsync)).StatusCode);
}
