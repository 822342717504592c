using ExamPlatform.V1;

namespace ExamPlatform.Timetables;

/// <summary>Reads as much of a revision as a view asks for.</summary>
internal sealed class RevisionViews(Revisions revisions, StudentDirectory students)
{
    public async Task<Revision> ShowAsync(FoundRevision found, RevisionView view, ServerCallContext context)
    {
        var (revision, cancellation) = (found.ToMessage(), context.CancellationToken);
        if (view is RevisionView.Changes or RevisionView.Full)
        {
            revision.With(await revisions.ChangesAsync(found, cancellation));
            context.Withhold(revision.Score.Breaches);
            await students.NameAsync(found.Timetable.Id, revision.Score.Breaches, cancellation);
        }

        return view == RevisionView.Full ? revision.With(await revisions.TimetableAsync(found, cancellation)) : revision;
    }

    /// <summary>The basic view, with one exam's change.</summary>
    public async Task<Revision> ShowAsync(FoundRevision found, string exam, CancellationToken cancellation)
    {
        var revision = found.ToMessage();
        var changes = await revisions.ChangesAsync(found, cancellation);
        revision.Changes.Add(changes.Moves.Where(move => move.Exam == exam).Select(move => move.ToMessage()));
        return revision;
    }
}
