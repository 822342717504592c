namespace ExamPlatform.Timetables;

/// <summary>The documents that find things in a stream. Like the state, they follow from its events alone.</summary>
internal static class Lookups
{
    /// <param name="before">The state before the event.</param>
    /// <param name="previous">The event before it, which a revision needs.</param>
    public static IEnumerable<object> Of(TimetableState before, TimetableEvent? previous, TimetableEvent recorded)
    {
        if (recorded is RevisionRecorded revision && previous is ChangesRecorded changes)
        {
            yield return new RevisionIndex(
                Names.Revision(before.Id, revision.Number),
                before.Id,
                revision.Number,
                before.Position + 1,
                before.Checkpoint.Position,
                revision.At.UtcTicks,
                revision.Author,
                Array.ConvertAll(changes.Moves, move => move.Exam));
        }

        if (recorded is SolveEnded end && before.FindSolve(end.Solve) is { } solve)
        {
            yield return solve with { End = end };
        }

        if (recorded.Request is { } request)
        {
            var number = recorded switch
            {
                SolveRequested asked => asked.Solve,
                RevisionRecorded made => made.Number,
                _ => 0,
            };
            yield return new Receipt(Receipt.IdOf(before.Id, request), request.Digest, number);
        }
    }
}

/// <param name="Position">Of the revision's event. Its changes are in the event before.</param>
/// <param name="Checkpoint">The position from which patches lead to its timetable.</param>
internal sealed record RevisionIndex(
    string Id, string Timetable, int Number, long Position, long Checkpoint, long Ticks, string Author, string[] Exams);

/// <param name="Number">Of the solve or revision that the request made.</param>
internal sealed record Receipt(string Id, string Digest, int Number)
{
    public static string IdOf(string timetable, RequestMark request) => $"{timetable}/{request.Id}";
}
