using ExamPlatform.V1;

namespace ExamPlatform.Timetables;

[Requires(Role.Viewer)]
internal sealed class SolveApi(
    EventStore store, SolveRunner runner, Revisions revisions, SnapshotCache snapshots, SolvePolicy policy, TimeProvider clock)
    : SolveService.SolveServiceBase
{
    [Requires(Role.Scheduler)]
    public override async Task<Solve> StartSolve(StartSolveRequest request, ServerCallContext context)
    {
        var cancellation = context.CancellationToken;
        var options = SolveRequests.Read(request, policy);
        var command = Command.Of(request, context, request.Reason, request.RequestId);
        var state = await store.GetAsync(ResourceNames.Timetable("parent", request.Parent), cancellation);
        if (options.Repair && state.Latest is null)
        {
            throw Refusals.NoRevision(state, RevisionChoice.Latest);
        }

        if (options.Calendar is { } calendar
            && !(await snapshots.GetAsync(state.Problem.Hash, cancellation)).Slots.Any(slot => slot.Calendar == calendar))
        {
            throw Refusal.Invalid("settings.calendar", $"No slot belongs to the calendar '{calendar}'.");
        }

        var (after, earlier) =
            await runner.HandleAsync(state.Id, new SolveAsked(options, command, Traces.CurrentParent), cancellation);
        return await DescribeAsync(after, earlier ?? after.SolveCount, cancellation);
    }

    public override Task<Solve> GetSolve(GetSolveRequest request, ServerCallContext context)
    {
        var (timetable, number) = ResourceNames.Solve(request.Name);
        return GetAsync(timetable, number, context.CancellationToken);
    }

    public override async Task<ListSolvesResponse> ListSolves(ListSolvesRequest request, ServerCallContext context)
    {
        var page = new Page(request.PageSize, request.PageToken, $"solves of {request.Parent}");
        var state = await store.GetAsync(ResourceNames.Timetable("parent", request.Parent), context.CancellationToken);
        var newest = (int)Math.Clamp((page.AfterNumber - 1) ?? long.MaxValue, 0, state.SolveCount);
        var (numbers, next) = page.Cut([.. Enumerable.Range(1, newest).Reverse().Take(page.Size + 1)], number => number);
        var response = new ListSolvesResponse { NextPageToken = next };
        foreach (var number in numbers)
        {
            var solve = await DescribeAsync(state, number, context.CancellationToken);
            solve.Curve.Clear();
            response.Solves.Add(solve);
        }

        return response;
    }

    public override async Task WatchSolve(
        WatchSolveRequest request, IServerStreamWriter<Solve> responseStream, ServerCallContext context)
    {
        var (timetable, number) = ResourceNames.Solve(request.Name);
        Solve? sent = null;
        while (true)
        {
            var append = store.NextAppend;
            var solve = await GetAsync(timetable, number, context.CancellationToken);
            if (!solve.Equals(sent))
            {
                await responseStream.WriteAsync(sent = solve);
            }

            if (solve.Done)
            {
                return;
            }

            await append.OrPollAsync(context.CancellationToken);
        }
    }

    [Requires(Role.Scheduler)]
    public override async Task<Solve> CancelSolve(CancelSolveRequest request, ServerCallContext context)
    {
        var (timetable, number) = ResourceNames.Solve(request.Name);
        await store.GetAsync(timetable, context.CancellationToken);
        var cancel = new CancelAsked(number, Fields.Text("author", context.Author()));
        var (state, _) = await runner.HandleAsync(timetable, cancel, context.CancellationToken);
        return await DescribeAsync(state, number, context.CancellationToken);
    }

    private async Task<Solve> GetAsync(string timetable, int number, CancellationToken cancellation) =>
        await DescribeAsync(await store.GetAsync(timetable, cancellation), number, cancellation);

    private async Task<Solve> DescribeAsync(TimetableState state, int number, CancellationToken cancellation)
    {
        var solve = state.FindSolve(number)
            ?? await store.FindAsync<SolveState>(Names.Solve(state.Id, number), cancellation)
            ?? throw Refusal.NotFound(ErrorReasons.SolveNotFound, $"The timetable {state.Id} has no solve {number}.");
        var message = solve.ToMessage(state.Id, runner.ProgressOf(state.Id, number), clock.GetUtcNow());
        if (solve.End?.Revision is { } made)
        {
            message.Score = (await revisions.FindAsync(state, RevisionChoice.Of(made), cancellation)).Event.Score.ToMessage();
        }

        return message;
    }
}
