using JasperFx.Events;

namespace ExamPlatform.Timetables;

/// <summary>What the outbox tells subscribers about each event.</summary>
internal static class Announcements
{
    public static IEnumerable<object> Of(IEvent committed) => committed.Data switch
    {
        RevisionRecorded revision =>
        [
            new RevisionCommitted(
                committed.StreamKey!,
                revision.Number,
                revision.Origin.Kind.ToString().ToLowerInvariant(),
                revision.Author,
                revision.Score.Broken.Count == 0,
                revision.Score.Costs.Values.Sum(),
                revision.MoveCount,
                revision.At),
        ],
        PublishedMoved moved => [new RevisionPublished(committed.StreamKey!, moved.Revision, moved.Author, moved.At)],
        _ => [],
    };
}
