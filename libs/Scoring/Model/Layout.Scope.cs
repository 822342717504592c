namespace ExamPlatform.Scoring;

/// <summary>One exam and the two placements being compared, either of which may be none.</summary>
internal sealed record Focus(int Exam, Placement? From, Placement? To);

/// <summary>Two placed exams that share students.</summary>
internal readonly record struct Conflict(int First, int Second, int Students);

// Checks walk the timetable only through these. With a focus they see just what that exam's move can change, so the same
// code that scores a whole timetable gives the delta of one move exactly, and quickly.
internal sealed partial class Layout
{
    public Focus? Focus { get; set; }

    public Student[] Students => Focus is null ? Problem.Students : Index.Enrolled(Focus.Exam);

    /// <summary>Placed or not.</summary>
    public IEnumerable<int> Exams() => Focus is null ? Enumerable.Range(0, placements.Length) : [Focus.Exam];

    public IEnumerable<int> Placed() => Exams().Where(IsPlaced);

    public IEnumerable<int> Placed(int[] exams) =>
        Focus is null ? exams.Distinct().Where(IsPlaced) : Placed().Where(exam => exams.Contains(exam));

    public IEnumerable<(int First, int Second)> PlacedPairs(int[] exams) =>
        from first in Placed(exams)
        from second in exams.Distinct()
        where IsPlaced(second) && CountsFrom(first, second)
        select (Math.Min(first, second), Math.Max(first, second));

    public bool BothPlaced(int first, int second) =>
        IsPlaced(first) && IsPlaced(second) && (Focus is null || Focus.Exam == first || Focus.Exam == second);

    public IEnumerable<Conflict> Conflicts()
    {
        foreach (var exam in Placed())
        {
            foreach (var (other, students) in ConflictMatrix.Neighbours(exam))
            {
                if (CountsFrom(exam, other) && IsPlaced(other))
                {
                    yield return new Conflict(Math.Min(exam, other), Math.Max(exam, other), students);
                }
            }
        }
    }

    public IEnumerable<SessionContents> Sessions() =>
        Focus is null
            ? Enumerable.Range(0, sessions.Length).SelectMany(SessionsIn)
            : SessionsOf(Focus.From).Union(SessionsOf(Focus.To));

    public bool IsPlaced(int exam) => placements[exam] is not null;

    /// <summary>Each pair is seen once: from its lower exam, or from the one in focus.</summary>
    private bool CountsFrom(int exam, int other) => Focus is null ? exam < other : exam != other;

    private IEnumerable<SessionContents> SessionsOf(Placement? placement) =>
        placement?.Rooms.Select(share => SessionAt(placement.Slot, share.Room)).OfType<SessionContents>() ?? [];
}
