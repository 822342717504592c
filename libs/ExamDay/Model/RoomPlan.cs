using System.Runtime.InteropServices;

namespace ExamPlatform.ExamDay;

/// <summary>A timetable's own rooms entered as <see cref="RoomBookings"/>, and the way back to a timetable.</summary>
internal sealed class RoomPlan
{
    private readonly Timetable timetable;

    /// <param name="supplies">If given, the cost counts what the plan would lack of them.</param>
    public RoomPlan(Problem problem, Timetable timetable, Supplies? supplies = null)
    {
        this.timetable = timetable;
        var used = supplies is null ? null : new SuppliesInUse(supplies);
        Booked = new RoomBookings(problem, used);
        OwnRooms = new Booking?[problem.Exams.Length];
        foreach (var (exam, placement) in timetable.Placements.Index())
        {
            if (placement is not null)
            {
                used?.Add(placement.Slot, used.Supplies.ForApart(exam));
                OwnRooms[exam] = BookingFor(exam, placement);
                Booked.Add(OwnRooms[exam]!, OneShareEach([.. placement.OwnRooms()]));
            }
        }

        Booked.Commit();
    }

    public RoomBookings Booked { get; }

    public Problem Problem => Booked.Problem;

    /// <summary>For each placed exam, the candidates in its own rooms.</summary>
    public Booking?[] OwnRooms { get; }

    public List<Booking> SeatedApart { get; } = [];

    /// <summary>Tells each booking its consecutive exams, so that from now on costs count changes of room.</summary>
    public void LinkConsecutive(List<BackToBack> backToBack)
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
            OwnRooms[first]!.LinkConsecutive(OwnRooms[second]!, students);
        }
    }

    /// <summary>For the candidates in an exam's own rooms. It has no rooms yet.</summary>
    public Booking BookingFor(int exam, Placement placement)
    {
        var (seats, restrictions) = (ProblemIndex.Of(Problem).OwnRoomSeats(exam), RoomRestrictions.Of(Problem));
        return new Booking(exam, placement.Slot, seats)
        {
            Minutes = RoomSession.MinutesInOwnRooms(Problem, exam, placement.Slot),
            Length = Problem.Exams[exam].MinutesIn(Problem.Slots[placement.Slot]),
            Oversize = seats > Booked.Groups.LargestCapacity(Problem.Exams[exam].Calendar),
            Pinned = placement.Pinned,
            Alone = restrictions.Alone[exam],
            SharingCost = restrictions.SharingCosts[exam],
        };
    }

    public Timetable ToTimetable()
    {
        var apart = SeatedApart.ToLookup(booking => booking.Exam);
        var placements = new Placement?[OwnRooms.Length];
        foreach (var own in OwnRooms.OfType<Booking>())
        {
            var others = OneShareEach([.. apart[own.Exam].SelectMany(booking => booking.Shares).OrderBy(share => share.Room)]);
            placements[own.Exam] = timetable.Placements[own.Exam]! with { Rooms = [.. own.Shares, .. others] };
        }

        return new Timetable(placements);
    }

    private static RoomShare[] OneShareEach(RoomShare[] shares) => shares.Length < 2
        ? shares
        : [.. shares.GroupBy(share => share.Room, (_, same) => same.First() with { Seats = same.Sum(share => share.Seats) })];
}
