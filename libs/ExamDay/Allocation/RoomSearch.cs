namespace ExamPlatform.ExamDay;

/// <summary>
/// One day's rooms have no bearing on another's, so each day is searched on its own and keeps its own best. The days take
/// turns, so that a search cut short has served them all.
/// </summary>
internal static class RoomSearch
{
    private const int MovesPerRound = 32;

    public static void Run(RoomPlan plan, RoomOptions options, Func<bool> stopped)
    {
        var booked = plan.Booked;
        Booking[] movable = [.. plan.OwnRooms.OfType<Booking>().Where(booking => !booking.Pinned && booking.Shares.Length > 0)];
        if (booked.Groups.All.Length == 0)
        {
            return;
        }

        var given = Array.ConvertAll(movable, booking => booking.Shares);
        Pack(booked, movable);
        var dayOf = DayPlanner.Days(plan.Problem);
        var ideal = Ideals(plan.Problem);
        DaySearch[] days =
            [.. movable.GroupBy(booking => dayOf[booking.Slot], (_, day) => new DaySearch(booked, [.. day], ideal))];
        var random = new Random(options.Seed.GetHashCode());
        var moves = new RoomMoves(booked, random);
        var unfinished = new Queue<DaySearch>(days);
        var left = options.Moves ?? long.MaxValue;
        while (left > 0 && !stopped() && unfinished.TryDequeue(out var day))
        {
            left -= day.Advance(moves, random, Math.Min(left, MovesPerRound));
            if (!day.Finished)
            {
                unfinished.Enqueue(day);
            }
        }

        Array.ForEach(days, day => day.ReturnToBest());
        Pack(booked, movable);
        Tidy(booked, movable, given);
    }

    /// <summary>It is quick, and is done however little time there is.</summary>
    private static void Pack(RoomBookings booked, Booking[] bookings)
    {
        var packer = new RoomPacker(booked);
        foreach (var start in bookings.GroupBy(booking => ProblemIndex.Of(booked.Problem).StartOf(booking.Slot)))
        {
            packer.Pack([.. start]);
        }
    }

    /// <summary>Takes back the moves that gained nothing, and divides each split exam afresh.</summary>
    private static void Tidy(RoomBookings booked, Booking[] bookings, RoomShare[][] given)
    {
        foreach (var (booking, shares) in bookings.Zip(given).Where(pair => pair.First.Shares != pair.Second))
        {
            SwitchUnlessWorse(booked, booking, () => booked.Fits(booking, shares) ? shares : null);
        }

        var finder = new RoomFinder(booked);
        var split = Array.FindAll(bookings, booking => booking.Shares.Length > 1);
        Array.ForEach(split, booking => SwitchUnlessWorse(booked, booking, () => finder.Best(booking)));
        finder.Refill(split);
    }

    private static void SwitchUnlessWorse(RoomBookings booked, Booking booking, Func<RoomShare[]?> choose)
    {
        var before = booked.Cost;
        booked.Remove(booking);
        booked.Add(booking, choose() ?? []);
        if (booking.Shares.Length == 0 || booking.SeatsBooked != booking.Seats || booked.Cost > before)
        {
            booked.UndoTo(0);
        }

        booked.Commit();
    }

    private static Func<Booking, RoomCost> Ideals(Problem problem)
    {
        var empty = new RoomBookings(problem);
        var finder = new RoomFinder(empty);
        return booking =>
        {
            var alone =
                new Booking(booking.Exam, booking.Slot, booking.Seats) { Minutes = booking.Minutes, Oversize = booking.Oversize };
            return finder.Best(alone, lastResort: true) is { } shares ? empty.CostOf(alone, shares) : default;
        };
    }
}
