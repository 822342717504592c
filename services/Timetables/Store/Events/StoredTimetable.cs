namespace ExamPlatform.Timetables;

/// <summary>A revision's placements, seats and duties: whole, as a checkpoint, or as a patch on its parent's.</summary>
/// <param name="Codes">Only in a checkpoint.</param>
/// <param name="Exams">In a patch, the positions of the exams that it replaces.</param>
/// <param name="Content">A packed timetable. A patch's has only those exams, and the duties that came or went.</param>
internal sealed record StoredTimetable(Codes? Codes, int[] Exams, byte[] Content);

/// <summary>What positions stand for, so that a revision can be shown without fetching its enrolments.</summary>
internal sealed record Codes(string[] Exams, string[] Slots, string[] Rooms)
{
    public static Codes Of(Domain.Problem problem) => new(
        Array.ConvertAll(problem.Exams, exam => exam.Code),
        Array.ConvertAll(problem.Slots, slot => slot.Code),
        Array.ConvertAll(problem.Rooms, room => room.Code));

    public bool SameAs(Codes other) =>
        Exams.SequenceEqual(other.Exams) && Slots.SequenceEqual(other.Slots) && Rooms.SequenceEqual(other.Rooms);
}
