namespace ExamPlatform.Domain;

/// <summary>One room from one start, with every exam that is sat in it.</summary>
/// <param name="Start">See <see cref="ProblemIndex.StartOf"/>.</param>
/// <param name="Minutes">Until its last candidate is done, extra time included. The room is free again after that.</param>
internal sealed record RoomSession(int Start, int Room, (int Exam, RoomShare Share)[] Shares, int Minutes)
{
    public int Headcount => Shares.Sum(entry => entry.Share.Seats);

    public IEnumerable<int> Exams => Shares.Select(entry => entry.Exam).Distinct();

    /// <summary>In order of start and room.</summary>
    public static RoomSession[] All(Problem problem, Timetable timetable) =>
    [
        .. from exam in timetable.Placements.Index()
           from share in exam.Item?.Rooms ?? []
           group (Exam: exam.Index, Share: share) by (Start: ProblemIndex.Of(problem).StartOf(exam.Item!.Slot), share.Room)
           into session
           orderby session.Key
           let minutes = session.Max(entry => MinutesIn(problem, timetable, entry.Exam, session.Key.Room))
           select new RoomSession(session.Key.Start, session.Key.Room, [.. session], minutes),
    ];

    /// <summary>How long an exam holds its own rooms before seats are given out, when a student may be in any of them.</summary>
    public static int MinutesInOwnRooms(Problem problem, int exam, int slot) =>
        LongestOf(problem, exam, slot, student => !student.SeatedApartIn(exam));

    /// <summary>The same for the rooms of its students who are seated apart.</summary>
    public static int MinutesApart(Problem problem, int exam, int slot) =>
        LongestOf(problem, exam, slot, student => student.SeatedApartIn(exam));

    private static int MinutesIn(Problem problem, Timetable timetable, int exam, int room) =>
        LongestOf(problem, exam, timetable.Placements[exam]!.Slot, student => timetable.SeatOf(exam, student.Key)?.Room == room);

    private static int LongestOf(Problem problem, int exam, int slot, Func<Student, bool> isPresent) =>
        ProblemIndex.Of(problem).Accommodated(exam).Where(isPresent).Select(student => student.AccommodationIn(exam)).Append(null)
            .Max(granted => SlotTiming.MinutesFor(granted, problem.Exams[exam], problem.Slots[slot]));
}
