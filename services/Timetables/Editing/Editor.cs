namespace ExamPlatform.Timetables;

/// <summary>Commits people's changes: once for each request id, on the revision that they saw, breaking no rule.</summary>
internal sealed class Editor(
    EventStore store, Revisions revisions, Assessor assessor, StudentDirectory students, TimeProvider clock)
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    /// <summary>
    /// A proposal takes calls to other services, so it is made with no lock held. If another revision is committed meanwhile, it
    /// is made again from that one.
    /// </summary>
    public async Task<FoundRevision> CommitAsync(
        string timetable,
        Command command,
        Origin origin,
        Func<TimetableState, Task<Proposal>> propose,
        CancellationToken cancellation)
    {
        for (var began = clock.GetTimestamp(); clock.GetElapsedTime(began) < LongestWait;)
        {
            var append = store.NextAppend;
            var seen = await store.GetAsync(timetable, cancellation);
            if (await store.RecallAsync(timetable, command.Request, cancellation) is { } earlier)
            {
                var state = await store.GetAsync(timetable, cancellation);
                return await revisions.FindAsync(state, RevisionChoice.Of(earlier), cancellation);
            }

            // If changes were let in during a rebase, a steady stream of them could keep a solve from ever ending.
            if (seen.IsRebasing())
            {
                using var span = Telemetry.Source.StartActivity("wait for rebase")?.SetTag("exams.timetable", timetable);
                await append.OrPollAsync(cancellation);
                continue;
            }

            command.RefuseIfStale(seen);
            var proposal = await propose(seen);
            await RefuseIfUnfitAsync(timetable, proposal, cancellation);
            var cause = new Cause(command.Author, origin, command.Request);
            var events = await assessor.ToEventsAsync(seen, proposal.Change, proposal.ProblemVersion, cause, cancellation);

            var current = false;
            var (after, repeated) = await store.AppendAsync(
                timetable,
                command.Request,
                state =>
                {
                    current = state.LatestNumber() == seen.LatestNumber() && !state.IsRebasing();
                    return current ? events : [];
                },
                cancellation);
            if (current && repeated is null)
            {
                return await revisions.FindAsync(after, RevisionChoice.Latest, cancellation);
            }
        }

        throw Refusal.Of(
            StatusCode.Unavailable, ErrorReasons.TimetableBusy,
            (await store.GetAsync(timetable, cancellation)).IsRebasing()
                ? "A solve is being fitted around earlier changes. Try again shortly."
                : "Other changes keep being committed before this one. Try again shortly.");
    }

    private async Task RefuseIfUnfitAsync(string timetable, Proposal proposal, CancellationToken cancellation)
    {
        if (proposal.Objections.Length > 0)
        {
            await students.NameAsync(timetable, proposal.Objections, cancellation);
            throw Refusals.HardRules("The change", proposal.Objections);
        }

        if (proposal.ChangesNothing)
        {
            throw Refusal.Of(
                StatusCode.FailedPrecondition, ErrorReasons.NothingToChange,
                "The timetable is already like that; nothing was changed.");
        }
    }
}
