using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Invigilation;

/// <summary>One room from one start, to be watched until its last candidate is done.</summary>
internal sealed class Post
{
    public required int Room { get; init; }

    public required int Start { get; init; }

    /// <summary>The only other starts that it could overlap.</summary>
    public required int[] Near { get; init; }

    /// <summary>The slots of its exams in order: more than one only where two calendars start together.</summary>
    public required int[] Slots { get; init; }

    public required Slot When { get; init; }

    public required int Minutes { get; init; }

    public required int[] Exams { get; init; }

    public required int Needed { get; init; }

    /// <summary>Staff who must not be here, because an exam is their own.</summary>
    public required int[] Barred { get; init; }

    public List<Place> Places { get; } = [];

    /// <summary>Who was on duty here in the previous roster, the chief first.</summary>
    public required Duty[] Before { get; init; }

    /// <summary>In order of start and room.</summary>
    public static Post[] In(Problem problem, StartTimes starts, Timetable seated, Duty[] previous)
    {
        var settings = problem.Settings.Invigilation;
        var before = previous.ToLookup(duty => (starts.Of(duty.Slot), duty.Room));
        var rooms =
            from exam in Enumerable.Range(0, problem.Exams.Length)
            let placement = seated.Placements[exam]
            where placement is not null
            from share in placement.Rooms
            group (Exam: exam, placement.Slot, share.Seats) by (Start: starts.Of(placement.Slot), share.Room) into room
            orderby room.Key
            let slots = room.Select(sitting => sitting.Slot).Distinct().Order().ToArray()
            let exams = room.Select(sitting => sitting.Exam).Distinct().ToArray()
            let headcount = room.Sum(sitting => sitting.Seats)
            select new Post
            {
                Room = room.Key.Room,
                Start = room.Key.Start,
                Near = starts.Near(slots[0]),
                Slots = slots,
                When = problem.Slots[slots[0]],
                Minutes = exams.Max(exam => MinutesIn(problem, seated, exam, room.Key.Room)),
                Exams = exams,
                Needed = headcount == 0 ? 0 : settings.NeededFor(headcount),
                Barred = settings.OwnExam == OwnExam.MustNot ? [.. exams.SelectMany(exam => Lecturers(problem, exam))] : [],
                Before = [.. before[room.Key].OrderBy(duty => !duty.Chief)],
            };
        return [.. rooms];
    }

    public static IEnumerable<int> Lecturers(Problem problem, int exam) =>
        problem.Exams[exam].Lecturers.Select(ProblemIndex.Of(problem).FindInvigilator).OfType<int>().Distinct();

    /// <summary>Whether it overlaps the first minutes of the other.</summary>
    public bool Overlaps(Post other, int minutes) =>
        Start == other.Start || (Near.Contains(other.Start) && SlotTiming.Overlap(When, Minutes, other.When, minutes));

    public bool Had(Rota person) => Array.Exists(Before, duty => duty.Invigilator == person.Position);

    private static int MinutesIn(Problem problem, Timetable seated, int exam, int room)
    {
        var length = problem.Exams[exam].MinutesIn(problem.Slots[seated.Placements[exam]!.Slot]);
        var (seats, minutes, line) = (seated.Seats[exam], length, 0);
        foreach (var student in ProblemIndex.Of(problem).Enrolled(exam))
        {
            if (student.AccommodationIn(exam) is { } granted)
            {
                while (line < seats.Length && seats[line].Student < student.Key)
                {
                    line++;
                }

                var here = line < seats.Length && seats[line].Student == student.Key && seats[line].Room == room;
                minutes = here ? Math.Max(minutes, granted.Lengthen(length)) : minutes;
            }
        }

        return minutes;
    }
}
