namespace ExamPlatform.Timetables;

/// <summary>Rebuilds each revision, has its own scoring version score it again, and says where its record differs.</summary>
internal sealed class Rescoring(Assessor assessor, SnapshotCache snapshots)
{
    private OpenRevision? parent;

    public async Task<List<string>> CheckAsync(RevisionRecorded revision, ChangesRecorded changes, CancellationToken cancellation)
    {
        var problem = parent?.Event.ProblemHash == revision.ProblemHash
            ? parent.Problem
            : await snapshots.FetchAsync(revision.ProblemHash).WaitAsync(cancellation);
        var earlier = parent?.Coded ?? CodedTimetable.None;
        var coded = Patches.Replay(earlier, [changes.Layout]);
        var fresh = await assessor.AssessAsync(
            parent, problem, revision.ProblemHash, coded.Plan, cancellation, scoringVersion: revision.Score.ScoringVersion);
        parent = new OpenRevision(revision, coded, problem);

        // How a delta is shared between exams may be refined one day, so only the sum is checked.
        var shares = changes.Moves.ToDictionary(move => move.Exam, move => move.Delta);
        var attribution = coded.Codes.Exams.Index().ToDictionary(exam => exam.Index, exam => shares.GetValueOrDefault(exam.Item));
        (bool Holds, string Otherwise)[] checks =
        [
            (revision.Score.ScoringVersion == fresh.After.ScoringVersion, "its scoring version is not one that exists"),
            (coded.Codes.SameAs(fresh.Coded.Codes), "its codes are not those of its data"),
            (Same(revision.Score.Costs, fresh.After.Costs), $"its costs are not what it scores now, {fresh.After.Raw} in all"),
            (Same(revision.Score.Broken, fresh.After.Broken), "the hard rules that it breaks are not those recorded"),
            (Same(revision.Before, fresh.Before), "its costs before are not its parent's"),
            (Same(revision.Carried, fresh.Carried.Costs), "the data's part of its delta is wrong"),
            (shares.Values.Sum() == fresh.After.Raw - fresh.Carried.Raw, "its exams' deltas do not add up to the moves' part"),
            (Same(changes.Moves, coded.MovesSince(earlier, attribution)), "its list of changes is not what changed"),
        ];
        return [.. checks.Where(check => !check.Holds).Select(check => $"In revision {revision.Number}, {check.Otherwise}.")];
    }

    // A criterion that a later version adds costs nothing in an earlier problem, and so makes no difference.
    private static bool Same(IReadOnlyDictionary<string, long> first, IReadOnlyDictionary<string, long> second) =>
        first.Keys.Union(second.Keys).All(name => first.GetValueOrDefault(name) == second.GetValueOrDefault(name));

    private static bool Same(ExamMove[] first, ExamMove[] second) =>
        first.Select(move => move.ToMessage()).SequenceEqual(second.Select(move => move.ToMessage()));
}
