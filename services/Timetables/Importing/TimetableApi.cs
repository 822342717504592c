using ExamPlatform.V1;
using Microsoft.AspNetCore.Http.Features;

namespace ExamPlatform.Timetables;

[Requires(Role.Viewer)]
internal sealed class TimetableApi(
    TimetableStore documents,
    EventStore store,
    Revisions revisions,
    SnapshotCache snapshots,
    IngestionClient ingestion,
    ProblemFollower follower)
    : TimetableService.TimetableServiceBase
{
    [Requires(Role.Scheduler)]
    public override Task<ImportProblemResponse> ImportProblem(ImportProblemRequest request, ServerCallContext context) =>
        ForwardAsync(request, AsyncEnumerable.Empty<ImportProblemRequest>(), context);

    [Requires(Role.Scheduler)]
    public override async Task<ImportProblemResponse> UploadProblem(
        IAsyncStreamReader<ImportProblemRequest> requestStream, ServerCallContext context)
    {
        // Ingestion counts the bytes as they come, against limits of its own.
        if (context.GetHttpContext().Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } body)
        {
            body.MaxRequestBodySize = null;
        }

        return await requestStream.MoveNext(context.CancellationToken)
            ? await ForwardAsync(requestStream.Current, requestStream.ReadAllAsync(context.CancellationToken), context)
            : throw Refusal.Invalid("files", "Send at least one file.");
    }

    public override async Task<ListTimetablesResponse> ListTimetables(ListTimetablesRequest request, ServerCallContext context)
    {
        var page = new Page(request.PageSize, request.PageToken, "timetables");
        await using var session = documents.QuerySession();
        var found = await session.QueryAsync<TimetableState>(
            "where id > ? order by id limit ?",
            context.CancellationToken,
            Fields.Text("page_token", page.After ?? ""),
            page.Size + 1);
        var (states, next) = page.Cut(found, state => state.Id);
        return new ListTimetablesResponse { Timetables = { states.Select(state => state.ToMessage()) }, NextPageToken = next };
    }

    public override async Task<Timetable> GetTimetable(GetTimetableRequest request, ServerCallContext context) =>
        (await store.GetAsync(ResourceNames.Timetable("name", request.Name), context.CancellationToken)).ToMessage();

    public override async Task<Problem> GetProblem(GetProblemRequest request, ServerCallContext context)
    {
        var cancellation = context.CancellationToken;
        var (version, hash) = (0, "");
        if (request.Parent.Count(letter => letter == '/') > 1)
        {
            var found = await revisions.FindAsync(ResourceNames.Revision("parent", request.Parent), cancellation);
            (version, hash) = (found.Event.ProblemVersion, found.Event.ProblemHash);
        }
        else
        {
            var state = await store.GetAsync(ResourceNames.Timetable("parent", request.Parent), cancellation);
            (version, hash) = (state.Problem.Version, state.Problem.Hash);
        }

        return (await snapshots.GetAsync(hash, cancellation)).ToMessage(version, hash);
    }

    public override Task<V1.Caller> GetCaller(GetCallerRequest request, ServerCallContext context)
    {
        var caller = context.Caller();
        var roles = CallerIdentity.UserRoles.Where(caller.Has).Select(role => role.ToString().ToLowerInvariant());
        return Task.FromResult(new V1.Caller { Author = caller.Name, Roles = { roles } });
    }

    private async Task<ImportProblemResponse> ForwardAsync(
        ImportProblemRequest first, IAsyncEnumerable<ImportProblemRequest> rest, ServerCallContext context)
    {
        var cancellation = context.CancellationToken;
        var timetable = first is { ValidateOnly: true, Parent: "" } ? "" : ResourceNames.Timetable("parent", first.Parent);
        Fields.Text("request_id", first.RequestId, 128);
        using var call = ingestion.UploadProblem(cancellationToken: cancellation);
        try
        {
            await foreach (var message in rest.Prepend(first))
            {
                await call.RequestStream.WriteAsync(message, cancellation);
            }

            await call.RequestStream.CompleteAsync();
        }
        catch (RpcException early) when (early.StatusCode == StatusCode.OK)
        {
            // Ingestion refused the input before its end, and the answer says why.
        }

        var response = await call.ResponseAsync;
        if (response.Accepted && !first.ValidateOnly)
        {
            // Not left to the bus, so that the caller's next request finds the data.
            await follower.CatchUpAsync(timetable, cancellation);
        }

        return response;
    }
}
