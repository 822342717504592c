namespace ExamPlatform.ExamDay;

/// <summary>The cheapest rooms that are free for a booking, with nobody else moved. Splits follow equation 10.</summary>
internal sealed class RoomFinder(RoomBookings booked)
{
    private readonly List<(int Room, int FreeSeats, long Raw)> open = [];

    /// <summary>
    /// Null when nothing is free. An exam that one room could hold spans groups only as a <paramref name="lastResort"/>.
    /// </summary>
    /// <param name="openLargest">If it has to open a room, it takes the largest and not the smallest.</param>
    public RoomShare[]? Best(Booking booking, bool lastResort = false, bool openLargest = false)
    {
        var best = Single(booking, openLargest);
        if (!booked.Problem.Settings.SplitExams || booking.Seats < 2
            || (best is not null && booked.CostOf(booking, best).Raw == 0))
        {
            return best;
        }

        foreach (var group in booked.Groups.Named)
        {
            best = Cheaper(booking, best, Split(booking, group));
        }

        var maySpan = (lastResort && best is null) || !OneRoomCouldHold(booking);
        return maySpan ? Cheaper(booking, best, Split(booking, booked.Groups.All)) : best;
    }

    /// <summary>Where nothing is free it overfills the likeliest room, so that the evaluator can say what is wrong.</summary>
    public RoomShare[] BestOrNearest(Booking booking) =>
        Best(booking, lastResort: true) ?? booking.AllIn(Enumerable.Range(0, booked.Problem.Rooms.Length).MaxBy(room =>
            (booked.Permits(booking, room), booked.FreeSeats(booking, room) >= 0, booked.EmptySeats(booking.Slot, room))));

    /// <summary>Divides split exams afresh among the rooms that they have, unless that adds to a shortage.</summary>
    public void Refill(Booking[] bookings)
    {
        for (var moved = true; moved;)
        {
            moved = false;
            foreach (var booking in bookings)
            {
                var (held, shortage, mark) = (booking.Shares, booked.Cost.Shortage, booked.Mark);
                booked.Remove(booking);
                var refilled = Divide(booking, held.Select(share => share.Room));
                booked.Add(booking, booked.Fits(booking, refilled) ? refilled : held);
                if (booked.Cost.Shortage > shortage)
                {
                    booked.UndoTo(mark);
                }

                moved |= !booking.Shares.SequenceEqual(held);
            }
        }
    }

    private RoomShare[] Divide(Booking booking, IEnumerable<int> rooms) =>
        RoomSplit.Divide(booked.Problem, rooms, booking.Seats, room => booked.FreeSeats(booking, room));

    private bool OneRoomCouldHold(Booking booking) => Array.Exists(booked.Groups.All, room => booked.CouldHold(booking, room));

    /// <summary>Among equals the tightest fit, which keeps large spaces for large exams.</summary>
    private RoomShare[]? Single(Booking booking, bool openLargest)
    {
        var (best, bestSpace, bestCost) = (-1, 0, default(RoomCost));
        foreach (var room in booked.Groups.All)
        {
            if (booked.Problem.Rooms[room].Capacity < booking.Seats)
            {
                break;
            }

            var space = booked.FreeSeats(booking, room);
            if (space < booking.Seats)
            {
                continue;
            }

            var cost = booked.CostOf(booking, [new RoomShare(room, booking.Seats)]);
            cost = openLargest ? cost with { Seats = -cost.Seats } : cost;
            if (best < 0 || cost < bestCost || (cost == bestCost && space < bestSpace))
            {
                (best, bestSpace, bestCost) = (room, space, cost);
            }
        }

        return best < 0 ? null : booking.AllIn(best);
    }

    private RoomShare[]? Split(Booking booking, int[] rooms)
    {
        open.Clear();
        var total = 0L;
        foreach (var room in rooms)
        {
            if (booked.FreeSeats(booking, room) is > 0 and var space)
            {
                open.Add((room, space, booked.CostOf(booking, [new RoomShare(room, space)]).Raw));
                total += space;
            }
        }

        if (total < booking.Seats)
        {
            return null;
        }

        open.Sort((a, b) => a.FreeSeats != b.FreeSeats ? b.FreeSeats - a.FreeSeats : a.Room - b.Room);
        var fewest = TakeInOrder(booking, open);
        var cheapest = open.Exists(room => room.Raw > 0) ? TakeInOrder(booking, [.. open.OrderBy(room => room.Raw)]) : null;
        return Cheaper(booking, fewest, cheapest);
    }

    /// <summary>The last room is the cheapest that holds the remainder, so that it can be one where students stay on.</summary>
    private RoomShare[]? TakeInOrder(Booking booking, List<(int Room, int FreeSeats, long Raw)> rooms)
    {
        var filled = new List<int>();
        var left = booking.Seats;
        while (rooms[filled.Count].FreeSeats < left)
        {
            left -= rooms[filled.Count].FreeSeats;
            filled.Add(rooms[filled.Count].Room);
        }

        RoomShare[]? best = null;
        foreach (var last in rooms.Skip(filled.Count).Where(room => room.FreeSeats >= left))
        {
            best = Cheaper(booking, best, Divide(booking, filled.Append(last.Room)));
        }

        return best;
    }

    private RoomShare[]? Cheaper(Booking booking, RoomShare[]? held, RoomShare[]? offered) =>
        held is null || (offered is not null && booked.CostOf(booking, offered) < booked.CostOf(booking, held)) ? offered : held;
}
