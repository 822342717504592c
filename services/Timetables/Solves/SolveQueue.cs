namespace ExamPlatform.Timetables;

/// <summary>A timetable's solves: asked for, started one at a time, and told to stop.</summary>
internal sealed class SolveQueue(Journal journal, LivenessLock liveness, SolvePolicy policy)
{
    public const string UpstreamAuthor = "enrolment-events";

    /// <summary>Returns the solve's number.</summary>
    public async Task<int> RequestAsync(string timetable, SolveOptions options, Command command, CancellationToken cancellation)
    {
        int? earlier = null;
        var after = await journal.ChangeAsync(
            timetable,
            async state =>
            {
                earlier = await journal.RecallAsync(timetable, command.Request, cancellation);
                var asked = new SolveRequested(
                    state.SolveCount + 1, options, command.Reason, Traces.CurrentParent, liveness.Id, Automatic: false);
                return earlier is null ? [asked with { Author = command.Author, Request = command.Request }] : [];
            },
            cancellation);
        return earlier ?? after.SolveCount;
    }

    /// <summary>Starts the first in the queue or, if there is none, a solve for the upstream events that wait.</summary>
    public Task<TimetableState> StartNextAsync(string timetable, CancellationToken cancellation) => journal.ChangeAsync(
        timetable,
        state => Task.FromResult<Entry[]>(state switch
        {
            { Solves: [{ Start: null } next, ..] } => [Start(state, next.Number)],
            { Solves: [], Busy: true } => [ForEvents(state), Start(state, state.SolveCount + 1)],
            _ => [],
        }),
        cancellation);

    public Task<TimetableState> StopAsync(string timetable, int number, string author, CancellationToken cancellation) =>
        journal.ChangeAsync(
            timetable,
            state => Task.FromResult<Entry[]>(state.FindSolve(number) switch
            {
                null or { StopRequested: true } => [],
                { Start: null } => [new StopRequested(number) { Author = author }, new SolveEnded(number, null, null, 0, [])],
                _ => [new StopRequested(number) { Author = author }],
            }),
            cancellation);

    public async Task<SolveState> GetAsync(TimetableState state, int number, CancellationToken cancellation) =>
        state.FindSolve(number)
        ?? await journal.FindAsync<SolveState>(Names.Solve(state.Id, number), cancellation)
        ?? throw Refusal.NotFound(ErrorReasons.SolveNotFound, $"The timetable {state.Id} has no solve {number}.");

    private static SolveStarted Start(TimetableState state, int number) =>
        new(number, state.Problem.Version, state.Problem.Hash, state.LatestNumber());

    private SolveRequested ForEvents(TimetableState state) => new(
        state.SolveCount + 1,
        policy.Default(repair: state.Latest is not null),
        "Enrolments changed",
        state.Pending[^1].TraceParent,
        liveness.Id,
        Automatic: true)
    {
        Author = UpstreamAuthor,
    };
}
