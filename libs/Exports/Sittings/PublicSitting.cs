namespace ExamPlatform.Exports;

/// <summary>An exam as everyone may see it: its usual length and its own rooms, with no trace of students seated apart.</summary>
/// <param name="Exam">The exam.</param>
/// <param name="When">Null while it is unplaced.</param>
/// <param name="Rooms">Its own rooms.</param>
/// <param name="Candidates">All of them, wherever they sit.</param>
/// <param name="Pinned">Whether a person fixed it there.</param>
internal sealed record PublicSitting(Exam Exam, When? When, (string Room, int Seats)[] Rooms, int Candidates, bool Pinned)
{
    public string RoomList => string.Join(", ", Rooms.Select(share => share.Room));

    /// <summary>In order of time and code, with the unplaced last.</summary>
    public static IEnumerable<PublicSitting> All(RevisionData revision) => Enumerable.Range(0, revision.Problem.Exams.Length)
        .OrderBy(exam => revision.Timetable.Placements[exam]?.Slot ?? int.MaxValue)
        .ThenBy(exam => revision.Problem.Exams[exam].Code, NaturalOrder.Instance)
        .Select(exam => Of(revision, exam));

    public static PublicSitting Of(RevisionData revision, int position)
    {
        var (problem, placement) = (revision.Problem, revision.Timetable.Placements[position]);
        var (exam, candidates) = (problem.Exams[position], ProblemIndex.Of(problem).Headcount(position));
        if (placement is null)
        {
            return new(exam, null, [], candidates, Pinned: false);
        }

        var slot = problem.Slots[placement.Slot];
        var rooms = placement.OwnRooms().Select(share => (problem.Rooms[share.Room].Code, share.Seats));
        return new(exam, When.Of(revision.Problem, slot, exam.MinutesIn(slot)), [.. rooms], candidates, placement.Pinned);
    }
}
