namespace ExamPlatform.Timetables;

/// <summary>Moves the pointer that nothing but a person moves.</summary>
internal sealed class Publishing(Journal journal, Revisions revisions)
{
    public async Task<TimetableState> PublishAsync(
        RevisionName name, Command command, bool allowInfeasible, CancellationToken cancellation)
    {
        await journal.GetAsync(name.Timetable, cancellation);
        return await journal.ChangeAsync(
            name.Timetable,
            async state =>
            {
                if (await journal.RecallAsync(state.Id, command.Request, cancellation) is not null)
                {
                    return [];
                }

                command.RefuseIfStale(state);
                var found = await revisions.FindAsync(state, name.Revision, cancellation);
                var number = found.Entry.Number;
                if (found.Entry.Score.Broken.Count > 0 && !allowInfeasible)
                {
                    var breaches = (await revisions.ChangesAsync(found, cancellation)).Breaches
                        .Select(breach => (breach with { Students = [] }).ToMessage());
                    throw Refusals.HardRules($"Revision {number} was not published, because it", [.. breaches]);
                }

                // A request id is recorded even when nothing moves, or its repeat could undo a later publication.
                return number == state.Published && command.Request is null
                    ? []
                    : [new PublishedMoved(number, command.Reason) { Author = command.Author, Request = command.Request }];
            },
            cancellation);
    }
}
