namespace ExamPlatform.Exports;

/// <summary>An exam as one student sits it: their own room, seat and end time.</summary>
/// <param name="Exam">The exam.</param>
/// <param name="When">Null while it is unplaced.</param>
/// <param name="Room">All the exam's own rooms, if the student has no seat yet.</param>
/// <param name="Seat">Null until seats are given out.</param>
internal sealed record OwnSitting(Exam Exam, When? When, string Room, int? Seat)
{
    public string Place => ExportText.Join(", ", Room, Seat is null ? null : $"seat {Seat}");

    /// <summary>In order of time, with the unplaced last.</summary>
    public static IEnumerable<OwnSitting> All(RevisionData revision, Student? student) => student is null
        ? []
        : student.Exams
            .OrderBy(exam => revision.Timetable.Placements[exam]?.Slot ?? int.MaxValue)
            .Select(exam => Of(revision, student, exam));

    private static OwnSitting Of(RevisionData revision, Student student, int position)
    {
        var (problem, timetable) = (revision.Problem, revision.Timetable);
        var exam = problem.Exams[position];
        if (timetable.Placements[position] is not { } placement)
        {
            return new(exam, null, "", null);
        }

        var slot = problem.Slots[placement.Slot];
        var when = When.Of(problem, slot, SlotTiming.MinutesFor(student.AccommodationIn(position), exam, slot));
        return timetable.SeatOf(position, student.Key) is { } seat
            ? new(exam, when, problem.Rooms[seat.Room].Code, seat.Number)
            : new(exam, when, PublicSitting.Of(revision, position).RoomList, null);
    }
}
