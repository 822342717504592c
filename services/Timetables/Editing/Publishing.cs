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

        return (await store.AppendAsync(seen.Id, command.Request, Decide, cancellation)).State;

        TimetableEvent[] Decide(TimetableState state)
        {
            // A request id is recorded even when nothing moves, or its repeat could undo a later publication.
            command.RefuseIfStale(state);
            return number == state.Published && command.Request is null
                ? []
                : [new PublishedMoved(number, command.Reason) { Author = command.Author, Request = command.Request }];
        }
    }
}
