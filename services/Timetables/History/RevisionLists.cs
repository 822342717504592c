using ExamPlatform.V1;

namespace ExamPlatform.Timetables;

/// <summary>Pages through a timetable's revisions, and follows new ones.</summary>
internal sealed class RevisionLists(EventStore store, Revisions revisions, RevisionViews views, SnapshotCache snapshots)
{
    private const int WatchBatch = 100;

    public async Task<ListRevisionsResponse> ListAsync(ListRevisionsRequest request, ServerCallContext context)
    {
        var cancellation = context.CancellationToken;
        if (request.View == RevisionView.Full)
        {
            throw Refusal.Invalid("view", "A list cannot have the full view. Get revisions one at a time for that.");
        }

        var query = new ListRevisionsRequest(request) { PageSize = 0, PageToken = "" };
        var page = new Page(request.PageSize, request.PageToken, query.ToString());
        var state = await store.GetAsync(ResourceNames.Timetable("parent", request.Parent), cancellation);
        var filter = new RevisionFilter(
            Fields.Ticks("start_time", request.StartTime) ?? 0,
            Fields.Ticks("end_time", request.EndTime) ?? long.MaxValue,
            await MainCodeAsync(state, Fields.Text("exam", request.Exam), cancellation),
            Fields.Text("author", request.Author),
            request.NewestFirst);
        if (page.AfterNumber is { } ticks)
        {
            filter = filter.NewestFirst ? filter with { UntilTicks = ticks } : filter with { FromTicks = ticks + 1 };
        }

        var found = await revisions.ListAsync(state, filter, page.Size + 1, cancellation);
        if (found.Length == 0 && filter.Exam.Length > 0)
        {
            // A misspelt code should not look like an exam that never moved.
            var index = Domain.ProblemIndex.Of(await snapshots.GetAsync(state.Problem.Hash, cancellation));
            Fields.Position("exam", filter.Exam, index.FindExam);
        }

        var (shown, next) = page.Cut(found, revision => revision.Index.Ticks);
        var response = new ListRevisionsResponse { NextPageToken = next };
        foreach (var revision in shown)
        {
            response.Revisions.Add(filter.Exam.Length > 0
                ? await views.ShowAsync(revision, filter.Exam, cancellation)
                : await views.ShowAsync(revision, request.View, context));
        }

        return response;
    }

    public async Task WatchAsync(WatchRevisionsRequest request, IServerStreamWriter<Revision> watcher, ServerCallContext context)
    {
        var cancellation = context.CancellationToken;
        var state = await store.GetAsync(ResourceNames.Timetable("parent", request.Parent), cancellation);
        var seen = request.HasAfterNumber ? request.AfterNumber : state.LatestNumber();
        var ticks = seen == 0 ? 0 : (await revisions.FindAsync(state, RevisionChoice.Of(seen), cancellation)).Index.Ticks;

        // The headers tell the watcher that nothing from here on will be missed.
        await context.WriteResponseHeadersAsync([]);
        while (true)
        {
            var append = store.NextAppend;
            state = await store.GetAsync(state.Id, cancellation);
            var fresh = state.Latest?.At.UtcTicks > ticks
                ? await revisions.ListAsync(state, new RevisionFilter(ticks + 1), WatchBatch, cancellation)
                : [];
            foreach (var revision in fresh)
            {
                await watcher.WriteAsync(revision.ToMessage(), CancellationToken.None);
                ticks = revision.Index.Ticks;
            }

            if (fresh.Length < WatchBatch)
            {
                await append.OrPollAsync(cancellation);
            }
        }
    }

    /// <summary>History names an exam by its first code. One that the newest data lacks is taken as it is.</summary>
    private async Task<string> MainCodeAsync(TimetableState state, string code, CancellationToken cancellation)
    {
        var problem = code.Length == 0 ? null : await snapshots.GetAsync(state.Problem.Hash, cancellation);
        return problem is not null && Domain.ProblemIndex.Of(problem).FindExam(code) is { } exam
            ? problem.Exams[exam].Code
            : code;
    }
}
