namespace ExamPlatform.Domain;

/// <summary>
/// Everything a timetable is made from. Exams, slots, rooms and staff are named by position inside one problem, and by
/// code from one problem to the next. Slots are in order of time, and students in order of key.
/// It is stored as JSON, so the property names here and below are part of the stored format.
/// </summary>
internal sealed record Problem(Exam[] Exams, Slot[] Slots, Room[] Rooms, Student[] Students)
{
    public Rule[] Rules { get; init; } = [];

    public Invigilator[] Staff { get; init; } = [];

    public Settings Settings { get; init; } = new();

    /// <summary>Made by the sample generator; whatever shows the timetable says so.</summary>
    public bool Generated { get; init; }
}
