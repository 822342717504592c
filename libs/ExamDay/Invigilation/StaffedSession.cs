namespace ExamPlatform.ExamDay;

/// <summary>A room session with the shifts that its invigilators fill.</summary>
internal sealed class StaffedSession
{
    private readonly int start;
    private readonly int[] nearStarts;

    /// <param name="before">Who was on duty here in the previous roster.</param>
    private StaffedSession(Problem problem, Timetable seated, RoomSession session, IEnumerable<Duty> before)
    {
        var settings = problem.Settings.Invigilation;
        (start, nearStarts) = (session.Start, ProblemIndex.Of(problem).NearStarts(session.Start));
        (Room, Minutes, Exams) = (session.Room, session.Minutes, [.. session.Exams]);
        Slots = [.. Exams.Select(exam => seated.Placements[exam]!.Slot).Distinct().Order()];
        When = problem.Slots[Slots[0]];
        Needed = settings.NeededFor(session.Headcount);
        Barred = settings.OwnExam == OwnExam.MustNot ? [.. Exams.SelectMany(ProblemIndex.Of(problem).Lecturers)] : [];
        Before = [.. before.OrderBy(duty => !duty.Chief)];
    }

    public int Room { get; }

    /// <summary>The slots of its exams in order: more than one only where two calendars start together.</summary>
    public int[] Slots { get; }

    public Slot When { get; }

    public int Minutes { get; }

    public int[] Exams { get; }

    /// <summary>How many invigilators its headcount calls for.</summary>
    public int Needed { get; }

    /// <summary>Staff who must not be here, because an exam is their own.</summary>
    public int[] Barred { get; }

    public List<Shift> Shifts { get; } = [];

    /// <summary>Who was on duty here in the previous roster, the chief first.</summary>
    public Duty[] Before { get; }

    /// <summary>In order of start and room.</summary>
    public static StaffedSession[] In(Problem problem, Timetable seated, Duty[] previous)
    {
        var before = previous.ToLookup(duty => (ProblemIndex.Of(problem).StartOf(duty.Slot), duty.Room));
        return Array.ConvertAll(
            RoomSession.All(problem, seated), session =>
                new StaffedSession(problem, seated, session, before[(session.Start, session.Room)]));
    }

    /// <summary>Whether it overlaps the first minutes of the other.</summary>
    public bool Overlaps(StaffedSession other, int minutes) =>
        start == other.start || (nearStarts.Contains(other.start) && SlotTiming.Overlap(When, Minutes, other.When, minutes));

    public bool Had(Workload person) => Array.Exists(Before, duty => duty.Invigilator == person.Position);
}
