using System.Diagnostics;

namespace ExamPlatform.Timetables;

/// <summary>
/// Commits people's changes: once for each request id, against the revision that they saw, and breaking no rule.
/// </summary>
internal sealed class Editor(Journal journal, Revisions revisions, Assessor assessor, StudentDirectory students)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public async Task<FoundRevision> CommitAsync(
        string timetable,
        Command command,
        Origin origin,
        Func<TimetableState,
        Task<Proposal>> propose,
        CancellationToken cancellation)
    {
        await journal.GetAsync(timetable, cancellation);
        for (var began = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(began) < Patience;)
        {
            int? number = null;
            var append = journal.NextAppend;
            var after = await journal.ChangeAsync(
                timetable,
                async state =>
                {
                    number = await journal.RecallAsync(timetable, command.Request, cancellation);

                    // Were changes let in during a rebase, a steady stream of them could keep a solve from ever ending.
                    if (number is not null || state.Running() is { Rebasing: true })
                    {
                        return [];
                    }

                    command.RefuseIfStale(state);
                    var proposal = await propose(state);
                    await RefuseIfUnfitAsync(timetable, proposal, cancellation);
                    number = state.LatestNumber() + 1;
                    var cause = new Cause(command.Author, origin, command.Request);
                    return await assessor.RecordAsync(state, proposal.Change, proposal.ProblemVersion, cause, cancellation);
                },
                cancellation);
            if (number is { } made)
            {
                return await revisions.FindAsync(after, RevisionChoice.Of(made), cancellation);
            }

            await append.OrPollAsync(cancellation);
        }

        throw Refusal.Of(
            StatusCode.Unavailable,
            ErrorReasons.TimetableBusy,
            "A solve is being fitted around earlier changes. Try again shortly.");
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
                StatusCode.FailedPrecondition,
                ErrorReasons.NothingToChange,
                "The timetable is already like that; nothing was changed.");
        }
    }
}
