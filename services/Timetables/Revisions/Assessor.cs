using ExamPlatform.Domain;
using ExamPlatform.Internal.V1;

namespace ExamPlatform.Timetables;

/// <summary>Has Evaluation score a change, and writes it up as a revision. No other score is ever stored.</summary>
internal sealed class Assessor(EvaluationClient evaluation, EventStore store)
{
    /// <param name="parent">Null before the first revision.</param>
    /// <param name="scored">The plan's score, if Evaluation has already given it, so that it is not scored again.</param>
    /// <param name="scoringVersion">Zero for the newest.</param>
    public async Task<Assessment> AssessAsync(
        OpenRevision? parent,
        Problem problem,
        string problemHash,
        Timetable plan,
        CancellationToken cancellation,
        V1.Score? scored = null,
        int scoringVersion = 0)
    {
        var carried = parent?.CarriedInto(problem, problemHash) ?? Timetable.Empty(problem);
        var request = new CompareRequest
        {
            ProblemHash = problemHash,
            Before = carried.PackForCall(),
            After = plan.PackForCall(),
            AfterScore = scored,
            ScoringVersion = scoringVersion,
        };
        var comparison = await evaluation.CompareAsync(request, cancellationToken: cancellation);

        // During an upgrade Evaluation may still be of release 1.0.0, which names no version.
        comparison.After.ScoringVersion = Math.Max(comparison.After.ScoringVersion, ScoringVersion.First);
        var coded = new CodedTimetable(Codes.Of(problem), plan);
        var moves = coded.MovesSince(parent?.Coded ?? CodedTimetable.None, comparison.Attribution);
        return moves.Sum(move => move.Delta) == comparison.After.Raw - comparison.Before.Raw
            ? new Assessment(parent, problemHash, coded, comparison.Before, comparison.After, moves)
            : throw new InvalidOperationException("The deltas of the moved exams do not add up to the change in cost.");
    }

    /// <summary>The events that make an assessed change the next revision, unless another is committed first.</summary>
    public async Task<TimetableEvent[]> ToEventsAsync(
        TimetableState state, Assessment change, int problemVersion, Cause cause, CancellationToken cancellation)
    {
        long[] taken = [.. state.Pending.Where(events => events.Version <= problemVersion).Select(events => events.Position)];
        var data = await store.ReadAsync<ProblemRecorded>(state.Id, taken, cancellation);
        string[] eventIds = [.. data.SelectMany(version => version.EventIds)];
        var score = change.After.ToScore();
        var breaches = Array.ConvertAll(score.Breaches, one => new StoredBreach(one.Rule, one.Message, one.Exams, one.Students));
        var coded = Patches.Store(change.Coded, change.Parent?.Coded ?? CodedTimetable.None, state.Checkpoint);
        return
        [
            new ChangesRecorded(change.Moves, eventIds, breaches, coded),
            new RevisionRecorded
            {
                Number = state.LatestNumber() + 1,
                ParentHash = state.Latest?.Hash ?? "",
                Author = cause.Author,
                Request = cause.Request,
                Origin = cause.Origin,
                ProblemVersion = problemVersion,
                ProblemHash = change.ProblemHash,
                Before = change.Before,
                Carried = change.Carried.Costs.ToDictionary(),
                Score = new(score.Costs, score.Concessions, score.Broken, score.Students) { ScoringVersion = score.Version },
                MoveCount = change.Moves.Length,
                EventCount = eventIds.Length,
                FirstEventIds = [.. eventIds.Take(RevisionRecorded.EventIdsShown)],
            },
        ];
    }
}

/// <param name="Carried">The parent's score under the new data.</param>
internal sealed record Assessment(
    OpenRevision? Parent, string ProblemHash, CodedTimetable Coded, V1.Score Carried, V1.Score After, ExamMove[] Moves)
{
    public IReadOnlyDictionary<string, long> Before => Parent?.Event.Score.Costs ?? new Dictionary<string, long>();
}

internal sealed record Cause(string Author, Origin Origin, RequestMark? Request = null);
