namespace ExamPlatform.Scoring;

/// <summary>A timetable indexed by slot and room for the checks. It is a working copy, in which exams can move.</summary>
internal sealed partial class Layout
{
    private readonly Placement?[] placements;
    private readonly Seat[][] seats;
    private readonly SessionContents?[][] sessions;
    private readonly List<int>[] examsBySlot;

    public Layout(Problem problem, Timetable timetable, int version = ScoringVersion.Current)
    {
        var exams = problem.Exams.Length;
        if (timetable.Placements.Length != exams || (timetable.Seats.Length != 0 && timetable.Seats.Length != exams))
        {
            throw new ArgumentException($"The timetable is not one of this problem's {exams} exams.", nameof(timetable));
        }

        (Problem, Version) = (problem, version);
        Index = ProblemIndex.Of(problem);
        ConflictMatrix = ConflictMatrix.Of(problem);
        Duties = timetable.Duties;
        Seated = timetable.Seats.Length > 0 && problem.Rooms.Length > 0;
        placements = new Placement?[exams];
        seats = new Seat[exams][];
        sessions = Array.ConvertAll(problem.Rooms, _ => new SessionContents?[problem.Slots.Length]);
        examsBySlot = Array.ConvertAll(problem.Slots, _ => new List<int>());
        for (var exam = 0; exam < exams; exam++)
        {
            Move(exam, timetable.Placements[exam]);
            seats[exam] = Seated ? timetable.Seats[exam] : [];
        }
    }

    public Problem Problem { get; }

    /// <summary>The <see cref="ScoringVersion"/> to score by. A check that has been corrected asks for it.</summary>
    public int Version { get; }

    public ProblemIndex Index { get; }

    public ConflictMatrix ConflictMatrix { get; }

    public Duty[] Duties { get; }

    /// <summary>Whether seats are given out. Until then the shares of students seated apart are not looked at.</summary>
    public bool Seated { get; }

    public Placement? this[int exam] => placements[exam];

    /// <summary>The exam loses its numbered seats, which belong to where it was.</summary>
    public void Move(int exam, Placement? to)
    {
        if (placements[exam] is { } from)
        {
            examsBySlot[from.Slot].Remove(exam);
            foreach (var share in Shares(exam))
            {
                SessionAt(from.Slot, share.Room)!.Shares.Remove((exam, share));
            }
        }

        placements[exam] = to;
        seats[exam] = [];
        if (to is not null)
        {
            examsBySlot[to.Slot].Add(exam);
            foreach (var share in Shares(exam))
            {
                (sessions[share.Room][Index.StartOf(to.Slot)] ??= new SessionContents(share.Room, to.Slot))
                    .Shares.Add((exam, share));
            }
        }
    }

    public IReadOnlyList<int> ExamsIn(int slot) => examsBySlot[slot];

    public Slot SlotOf(int exam) => Problem.Slots[placements[exam]!.Slot];

    public int StartOf(int exam) => Index.StartOf(placements[exam]!.Slot);

    public IEnumerable<RoomShare> Shares(int exam) =>
        placements[exam] is not { } placement ? [] : Seated ? placement.Rooms : placement.OwnRooms();

    public int[] OwnRooms(int exam) => [.. placements[exam]!.OwnRooms().Select(share => share.Room).Distinct()];

    public Seat[] Seats(int exam) => seats[exam];

    /// <summary>Null when no exam has the room then.</summary>
    public SessionContents? SessionAt(int slot, int room) =>
        sessions[room][Index.StartOf(slot)] is { Shares.Count: > 0 } session ? session : null;

    public IEnumerable<SessionContents> SessionsIn(int room) =>
        sessions[room].OfType<SessionContents>().Where(s => s.Shares.Count > 0);

    /// <summary>
    /// Until the last candidate is done. With no seats yet, one with extra time may be in any of the exam's rooms.
    /// </summary>
    public int Minutes(SessionContents session) =>
        session.Shares.Max(entry => Minutes(entry.Exam, SlotOf(entry.Exam), session.Room));

    public int Minutes(int exam, Slot slot, int room)
    {
        var minutes = Problem.Exams[exam].MinutesIn(slot);
        foreach (var student in Index.Accommodated(exam))
        {
            var needed = SlotTiming.MinutesFor(student.AccommodationIn(exam), Problem.Exams[exam], slot);
            if (needed > minutes
                && (seats[exam].Length == 0 ? !student.SeatedApartIn(exam) : RoomOf(student, exam) == room))
            {
                minutes = needed;
            }
        }

        return minutes;
    }

    /// <summary>Null when the student has no seat.</summary>
    public int? RoomOf(Student student, int exam)
    {
        var position = Seat.Find(seats[exam], student.Key);

        // The evaluator cannot assume that the seats are in order.
        position = position >= 0 ? position : Array.FindIndex(seats[exam], seat => seat.Student == student.Key);
        return position >= 0 ? seats[exam][position].Room : null;
    }

    public Student[] SittingBoth(int first, int second)
    {
        var (fewer, other) = Index.Enrolled(first).Length <= Index.Enrolled(second).Length ? (first, second) : (second, first);
        return Array.FindAll(Index.Enrolled(fewer), student => student.Exams.Contains(other));
    }

    public string Code(int exam) => Problem.Exams[exam].Code;

    public string Codes(IEnumerable<int> exams) => Phrases.List(exams.Select(Code));

    public string RoomCode(int room) => Problem.Rooms[room].Code;

    public string SlotCode(int slot) => Problem.Slots[slot].Code;
}
