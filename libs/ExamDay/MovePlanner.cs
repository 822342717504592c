namespace ExamPlatform.ExamDay;

/// <summary>
/// The rooms that one exam takes in any slot, with no other exam moved. A manual move and the list of alternatives both begin
/// here. Where the exam does not fit it is put where it comes nearest, and the evaluator says what is wrong.
/// </summary>
internal sealed class MovePlanner
{
    private readonly int exam;
    private readonly Placement? current;
    private readonly (Booking Other, int Students)[] neighbours;

    // Both hold the other exams. The second also holds the rooms of their students who are seated apart.
    private readonly RoomPlan others;
    private readonly RoomPlan othersAndApart;

    public MovePlanner(Problem problem, Timetable timetable, int exam)
    {
        (this.exam, current) = (exam, timetable.Placements[exam]);
        var without = timetable.With(exam, null);
        (others, othersAndApart) = (new RoomPlan(problem, without), new RoomPlan(problem, without));
        var apart = ApartStudent.In(othersAndApart, SeatingChart.For(problem, without, timetable));
        ApartSeating.KeepEarlierRooms(othersAndApart, apart);
        neighbours = [.. ProblemIndex.Of(problem).Enrolled(exam).Where(student => !student.SeatedApartIn(exam))
            .SelectMany(student => student.Exams.Where(other => !student.SeatedApartIn(other))).CountBy(other => other)
            .Where(shared => others.OwnRooms[shared.Key] is not null)
            .Select(shared => (others.OwnRooms[shared.Key]!, shared.Value))];
    }

    /// <param name="rooms">A person's choice, which is taken whatever the rules say. With none, the best that are free.</param>
    public Placement PlaceIn(int slot, int[]? rooms = null)
    {
        var placement = new Placement(slot, []) { Pinned = current?.Pinned ?? false };
        if (others.Problem.Rooms.Length == 0)
        {
            return placement;
        }

        var booking = others.BookingFor(exam, placement);
        var slots = others.Problem.Slots;
        booking.Consecutive.AddRange(neighbours.Where(next => SlotTiming.Consecutive(slots[slot], slots[next.Other.Slot])));
        return placement with { Rooms = rooms is { Length: > 0 } ? Fill(others.Booked, booking, rooms) : Choose(booking) };
    }

    private static RoomShare[] Fill(RoomBookings booked, Booking booking, IEnumerable<int> rooms) =>
        RoomSplit.Divide(booked.Problem, rooms.Distinct(), booking.Seats, room => booked.EmptySeats(booking.Slot, room));

    /// <summary>Students seated apart can be found other rooms, so they give way if the exam would otherwise do worse.</summary>
    private RoomShare[] Choose(Booking booking)
    {
        var (displacing, sparing) = (ChooseAmong(others.Booked, booking), ChooseAmong(othersAndApart.Booked, booking));
        var costOfSparing = othersAndApart.Booked.CostOf(booking, sparing) - others.Booked.CostOf(booking, displacing);
        return othersAndApart.Booked.Fits(booking, sparing) && costOfSparing.UpToSplits().FirstDifference <= 0
            ? sparing
            : displacing;
    }

    /// <summary>The exam keeps its rooms if they are free, but in another slot only if no others are better.</summary>
    private RoomShare[] ChooseAmong(RoomBookings booked, Booking booking)
    {
        var best = new RoomFinder(booked).BestOrNearest(booking);
        int[] usual = [.. current?.OwnRooms().Select(share => share.Room) ?? []];
        var same = usual.Length == 0 ? best : Fill(booked, booking, usual);
        if (!booked.Fits(booking, same))
        {
            return best;
        }

        var worthChanging = booked.Fits(booking, best) && booked.CostOf(booking, best) < booked.CostOf(booking, same);
        return worthChanging && current?.Slot != booking.Slot ? best : same;
    }
}
