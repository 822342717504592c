namespace ExamPlatform.Timetables;

/// <summary>Points "published" at a revision. Only a person does this.</summary>
internal sealed class Publishing(EventStore store, Revisions revisions)
{
    public async Task<TimetableState> PublishAsync(
        RevisionName name, Command command, bool allowInfeasible, CancellationToken cancellation)
    {
        var seen = await store.GetAsync(name.Timetable, cancellation);
        if (await store.RecallAsync(seen.Id, command.Request, cancellation) is not null)
        {
            return await store.GetAsync(seen.Id, cancellation);
        }

        command.RefuseIfStale(seen);
        var found = await revisions.FindAsync(seen, name.Revision, cancellation);
        var number = found.Event.Number;
        if (found.Event.Score.Broken.Count > 0 && !allowInfeasible)
        {
            var breaches = (await revisions.ChangesAsync(found, cancellation)).Breaches
                .Select(breach => (breach with { Students = [] }).ToMessage());
            throw Refusals.HardRules($"Revision {number} was not published, because it", [.. breaches]);
        }

        var overtaken = false;
        var (after, _) = await store.AppendAsync(seen.Id, command.Request, Decide, cancellation);
        return overtaken ? await PublishAsync(name, command, allowInfeasible, cancellation) : after;

        TimetableEvent[] Decide(TimetableState state)
        {
            // The name may mean another revision by now. A request id is recorded even when nothing moves, or its repeat could
            // undo a later publication.
            overtaken = (state.LatestNumber(), state.Published) != (seen.LatestNumber(), seen.Published);
            return overtaken || (number == state.Published && command.Request is null)
                ? []
                : [new PublishedMoved(number, command.Reason) { Author = command.Author, Request = command.Request }];
        }
    }
}
