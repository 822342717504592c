using ExamPlatform.Domain;

namespace ExamPlatform.Ingestion;

/// <summary>
/// The latest problem of each recent timetable. It is not thread-safe, so use it only inside a <see cref="StoreTransaction"/>.
/// </summary>
internal sealed class ProblemCache
{
    private const int Capacity = 8;

    private readonly OrderedDictionary<string, CachedProblem> recent = [];

    public async Task<CachedProblem> GetAsync(NpgsqlConnection db, LatestVersion latest)
    {
        if (recent.TryGetValue(latest.Timetable, out var known) && known.Snapshot.Hash == latest.Hash)
        {
            return known;
        }

        var snapshot = await SnapshotTable.FindAsync(db, latest.Hash)
            ?? throw new InvalidDataException($"The snapshot {latest.Hash} is missing from the store.");
        return Add(latest.Timetable, snapshot, snapshot.Open());
    }

    public CachedProblem Add(string timetable, Snapshot snapshot, Problem problem)
    {
        recent.Remove(timetable);
        if (recent.Count == Capacity)
        {
            recent.RemoveAt(0);
        }

        return recent[timetable] = new CachedProblem(snapshot, problem, CodeBook.Of(problem.Exams));
    }
}

internal sealed record CachedProblem(Snapshot Snapshot, Problem Problem, CodeBook Exams)
{
    /// <summary>The problem's own spelling of a code, so that events about it compare equal. Null if it is unknown.</summary>
    public string? CanonicalCode(string code)
    {
        if (Exams.Find(code) is not { } position)
        {
            return null;
        }

        var exam = Problem.Exams[position];
        return exam.AllCodes().FirstOrDefault(known => known.Equals(code, StringComparison.OrdinalIgnoreCase)) ?? exam.Code;
    }
}
