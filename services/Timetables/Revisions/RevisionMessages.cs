using Google.Protobuf.WellKnownTypes;

namespace ExamPlatform.Timetables;

/// <summary>Stored revisions in the API's terms.</summary>
internal static class RevisionMessages
{
    /// <summary>The basic view.</summary>
    public static V1.Revision ToMessage(this FoundRevision found)
    {
        var (recorded, origin) = (found.Event, found.Event.Origin);
        return new V1.Revision
        {
            Name = found.Index.Id,
            Number = recorded.Number,
            ParentNumber = recorded.Number - 1,
            Kind = System.Enum.Parse<V1.RevisionKind>(origin.Kind.ToString()),
            Author = recorded.Author,
            Reason = origin.Reason,
            CreateTime = recorded.At.ToTimestamp(),
            TraceId = origin.TraceId,
            Etag = recorded.Etag(),
            Hash = recorded.Hash,
            ParentHash = recorded.ParentHash,
            ProblemVersion = recorded.ProblemVersion,
            ProblemHash = recorded.ProblemHash,
            Score = recorded.Score.ToMessage(),
            Delta = Delta(recorded.Before, recorded.Carried, recorded.Score.Costs),
            ChangeCount = recorded.MoveCount,
            EventCount = recorded.EventCount,
            EventIds = { recorded.FirstEventIds },
            Solver = origin.Solver?.ToMessage(found.Timetable.Id),
            RevertedTo = origin.RevertedTo ?? 0,
            Published = recorded.Number == found.Timetable.Published,
        };
    }

    public static V1.Revision With(this V1.Revision revision, ChangesRecorded changes)
    {
        revision.Changes.Add(changes.Moves.Select(ToMessage));
        revision.EventIds.Add(changes.EventIds.Skip(revision.EventIds.Count));
        revision.Score.Breaches.Add(changes.Breaches.Select(ToMessage));
        return revision;
    }

    public static V1.Revision With(this V1.Revision revision, CodedTimetable coded)
    {
        foreach (var (exam, code) in coded.Codes.Exams.Index())
        {
            if (coded.PlacementOf(exam) is { } place)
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
        new Domain.Score(score.Costs, score.Concessions, score.Broken, score.Students)
        {
            Version =
            score.ScoringVersion
        }.ToMessage();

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
        IReadOnlyDictionary<string, long> before,
        IReadOnlyDictionary<string, long> carried,
        IReadOnlyDictionary<string, long> after)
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

    private static V1.Placement ToMessage(this StoredPlacement place, string exam) => new()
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
