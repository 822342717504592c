using System.Runtime.InteropServices;

namespace ExamPlatform.ExamDay.Booking;

/// <summary>A timetable's own rooms entered in a <see cref="RoomBook"/>, and the way back to a timetable.</summary>
internal sealed class RoomPlan
{
    private readonly Timetable timetable;

    public RoomPlan(Problem problem, Timetable timetable)
    {
        this.timetable = timetable;
        Book = new RoomBook(problem);
        Halls = new Party?[problem.Exams.Length];
        var isolation = problem.Rules.OfType<AloneInRoom>()
            .SelectMany(rule => rule.Exams.Distinct(), (rule, exam) => (Exam: exam, rule.Weight))
            .ToLookup(entry => entry.Exam, entry => entry.Weight);
        foreach (var (exam, placement) in timetable.Placements.Index())
        {
            if (placement is not null)
            {
                Halls[exam] = HallParty(exam, placement, isolation[exam]);
                Book.Put(Halls[exam]!, OneShareEach([.. placement.OwnRooms()]));
            }
        }

        Book.Commit();
    }

    public RoomBook Book { get; }

    public Problem Problem => Book.Problem;

    /// <summary>For each placed exam, the candidates in its own rooms.</summary>
    public Party?[] Halls { get; }

    public List<Party> SeatedApart { get; } = [];

    /// <summary>From now on, differences in the book's cost include room changes.</summary>
    public void Introduce(List<BackToBack> backToBack)
    {
        var common = new Dictionary<(int, int), int>();
        foreach (var (student, first, second) in backToBack)
        {
            if (!student.SeatedApartIn(first) && !student.SeatedApartIn(second))
            {
                CollectionsMarshal.GetValueRefOrAddDefault(common, (first, second), out _)++;
            }
        }

        foreach (var ((first, second), students) in common)
        {
            Halls[first]!.Adjoin(Halls[second]!, students);
        }
    }

    public Timetable ToTimetable()
    {
        var apart = SeatedApart.ToLookup(party => party.Exam);
        var placements = new Placement?[Halls.Length];
        foreach (var hall in Halls.OfType<Party>())
        {
            var others = OneShareEach([.. apart[hall.Exam].SelectMany(party => party.Shares).OrderBy(share => share.Room)]);
            placements[hall.Exam] = timetable.Placements[hall.Exam]! with { Rooms = [.. hall.Shares, .. others] };
        }

        return new Timetable(placements);
    }

    private static RoomShare[] OneShareEach(RoomShare[] shares) => shares.Length < 2
        ? shares
        : [.. shares.GroupBy(share => share.Room, (_, same) => same.First() with { Seats = same.Sum(share => share.Seats) })];

    private Party HallParty(int exam, Placement placement, IEnumerable<int?> isolation)
    {
        var index = ProblemIndex.Of(Problem);
        var length = Problem.Exams[exam].MinutesIn(Problem.Slots[placement.Slot]);
        var minutes = length;
        foreach (var student in index.Enrolled(exam))
        {
            if (student.AccommodationIn(exam) is { } granted && !granted.SeatedApart())
            {
                minutes = Math.Max(minutes, granted.Lengthen(length));
            }
        }

        return new Party(exam, placement.Slot, index.OwnRoomSeats(exam))
        {
            Minutes = minutes,
            Length = length,
            Oversize = index.OwnRoomSeats(exam) > Book.Groups.LargestCapacity(Problem.Exams[exam].Calendar),
            Pinned = placement.Pinned,
            Isolated = isolation.Contains(null),
            SharingCost = isolation.Sum(weight => (long)(weight ?? 0)),
        };
    }
}
