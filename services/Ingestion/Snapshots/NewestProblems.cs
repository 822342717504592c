using ExamPlatform.Domain;
using ExamPlatform.Formats;
using ExamPlatform.Wire;

namespace ExamPlatform.Ingestion;

/// <summary>
/// The latest problem of each recent timetable. It is not thread-safe, so use it only inside a <see cref="Change"/>.
/// </summary>
internal sealed class NewestProblems
{
    private const int Capacity = 8;

    private readonly OrderedDictionary<string, OpenProblem> recent = [];

    public async Task<OpenProblem> OpenAsync(NpgsqlConnection store, Head head)
    {
        if (recent.TryGetValue(head.Timetable, out var known) && known.Snapshot.Hash == head.Hash)
        {
            return known;
        }

        var snapshot = await SnapshotTable.FindAsync(store, head.Hash)
            ?? throw new InvalidDataException($"The snapshot {head.Hash} is missing from the store.");
        return Keep(head.Timetable, snapshot, snapshot.Open());
    }

    public OpenProblem Keep(string timetable, Snapshot snapshot, Problem problem)
    {
        recent.Remove(timetable);
        if (recent.Count == Capacity)
        {
            recent.RemoveAt(0);
        }

        return recent[timetable] = new OpenProblem(snapshot, problem, CodeBook.Of(problem.Exams));
    }
}

internal sealed record OpenProblem(Snapshot Snapshot, Problem Problem, CodeBook Exams)
{
    /// <summary>The problem's own spelling of a code, so that events about it compare equal. Null if it is unknown.</summary>
    public string? Spell(string code)
    {
        if (Exams.Find(code) is not { } position)
        {
            return null;
        }

        var exam = Problem.Exams[position];
        return exam.AllCodes().FirstOrDefault(known => known.Equals(code, StringComparison.OrdinalIgnoreCase)) ?? exam.Code;
    }
}
