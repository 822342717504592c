using Google.Protobuf.WellKnownTypes;

namespace ExamPlatform.Timetables;

/// <summary>Stored revisions in the API's terms.</summary>
internal static class RevisionMessages
{
    /// <summary>The basic view.</summary>
    public static V1.Revision ToMessage(this FoundRevision found)
    {
        var (entry, origin) = (found.Entry, found.Entry.Origin);
        return new V1.Revision
        {
            Name = found.Index.Id,
            Number = entry.Number,
            ParentNumber = entry.Number - 1,
            Kind = System.Enum.Parse<V1.RevisionKind>(origin.Kind.ToString()),
            Author = entry.Author,
            Reason = origin.Reason,
            CreateTime = entry.At.ToTimestamp(),
            TraceId = origin.TraceId,
            Etag = entry.Etag(),
            Hash = entry.Hash,
            ParentHash = entry.ParentHash,
            ProblemVersion = entry.ProblemVersion,
            ProblemHash = entry.ProblemHash,
            Score = entry.Score.ToMessage(),
            Delta = Delta(entry.Before, entry.Carried, entry.Score.Costs),
            ChangeCount = entry.MoveCount,
            EventCount = entry.EventCount,
            EventIds = { entry.FirstEventIds },
            Solver = origin.Solver?.ToMessage(found.Timetable.Id),
            RevertedTo = origin.RevertedTo ?? 0,
            Published = entry.Number == found.Timetable.Published,
        };
    }

    public static V1.Revision With(this V1.Revision revision, ChangesRecorded changes)
    {
        revision.Changes.Add(changes.Moves.Select(ToMessage));
        revision.EventIds.Add(changes.EventIds.Skip(revision.EventIds.Count));
        revision.Score.Breaches.Add(changes.Breaches.Select(ToMessage));
        return revision;
    }

    public static V1.Revision With(this V1.Revision revision, Layout layout)
    {
        foreach (var (exam, code) in layout.Codes.Exams.Index())
        {
            if (layout.PlaceOf(exam) is { } place)
            {
                revision.Placements.Add(place.ToMessage(code));
            }
            else
            {
                revision.UnplacedExams.Add(code);
            }
        }

        return revision;
    }

    public static V1.Score ToMessage(this StoredScore score) =>
        new Domain.Score(score.Costs, score.Concessions, score.Broken, score.Students).ToMessage();

    public static V1.Breach ToMessage(this StoredBreach breach) =>
        new Domain.Breach(breach.Rule, breach.Message) { Exams = breach.Exams, Students = breach.Students }.ToMessage();

    public static V1.ExamChange ToMessage(this ExamMove move) => new()
    {
        Exam = move.Exam,
        From = move.From?.ToMessage(move.Exam),
        To = move.To?.ToMessage(move.Exam),
        Delta = move.Delta,
    };

    public static V1.Delta Delta(this Assessment change) => Delta(change.Before, change.Carried.Costs, change.After.Costs);

    private static V1.Delta Delta(
        IReadOnlyDictionary<string,
        long> before,
        IReadOnlyDictionary<string,
        long> carried,
        IReadOnlyDictionary<string,
        long> after)
    {
        var criteria = before.Concat(carried).Concat(after).Where(cost => cost.Value != 0).Select(cost => cost.Key).Distinct();
        return new V1.Delta
        {
            Total = after.Values.Sum() - before.Values.Sum(),
            Data = carried.Values.Sum() - before.Values.Sum(),
            Moves = after.Values.Sum() - carried.Values.Sum(),
            Criteria =
            {
                criteria.Order(StringComparer.Ordinal).Select(name => new V1.CriterionDelta
                {
                    Criterion = name,
                    Before = before.GetValueOrDefault(name),
                    Carried = carried.GetValueOrDefault(name),
                    After = after.GetValueOrDefault(name),
                }),
            },
        };
    }

    private static V1.Placement ToMessage(this Place place, string exam) => new()
    {
        Exam = exam,
        Slot = place.Slot,
        Pinned = place.Pinned,
        Rooms = { place.Rooms.Select(room => new V1.RoomShare { Room = room.Room, Seats = room.Seats, Apart = room.Apart }) },
    };

    private static V1.SolverRun ToMessage(this SolverRun run, string timetable) => new()
    {
        Solve = Names.Solve(timetable, run.Solve),
        Version = run.Result.SolverVersion,
        Settings = run.Options.ToMessage(),
        MovesTried = run.Result.MovesTried,
        FirstFeasible = run.Result.FirstFeasibleSeconds is { } seconds ? TimeSpan.FromSeconds(seconds).ToDuration() : null,
        Stopped = run.Result.Stopped,
        Rebased = run.Rebased,
    };
}
