namespace ExamPlatform.ExamDay;

/// <summary>
/// Who has which room when, with the running cost and an undo log. It records whatever it is told, so that a broken plan can
/// be loaded; <see cref="FreeSeats"/> says what the hard rules allow.
/// </summary>
internal sealed class RoomBookings(Problem problem)
{
    private readonly SessionBookings?[]?[] sessions = new SessionBookings?[]?[problem.Slots.Length];
    private readonly List<(Booking Booking, RoomShare[] Shares, RoomCost Cost)> undoLog = [];
    private readonly ProblemIndex index = ProblemIndex.Of(problem);
    private readonly RoomRestrictions restrictions = RoomRestrictions.Of(problem);

    public Problem Problem { get; } = problem;

    public RoomGroups Groups { get; } = new(problem.Rooms);

    public RoomCost Cost { get; private set; }

    /// <summary>A point for <see cref="UndoTo"/>, good until the next <see cref="Commit"/>.</summary>
    public int Mark => undoLog.Count;

    public SessionBookings At(int slot, int room) =>
        (sessions[index.StartOf(slot)] ??= new SessionBookings?[Problem.Rooms.Length])[room] ??= new SessionBookings();

    /// <summary>Whether the rules let a booking use a room, whoever else is in it.</summary>
    public bool Permits(Booking booking, int room)
    {
        var details = Problem.Rooms[room];
        var suits = booking.Apart
            ? (details.Reserved || details.Serves(Problem.Exams[booking.Exam].Calendar))
                && (details.Accessible || !booking.NeedsAccess)
            : restrictions.ByExam.Allows(booking.Exam, room);
        return suits && restrictions.BySlot.Allows(booking.Slot, room);
    }

    /// <summary>Whatever the rules say of who may take them.</summary>
    public int EmptySeats(int slot, int room) => Problem.Rooms[room].Capacity - At(slot, room).People;

    /// <summary>The seats that a booking with no room could take in this one; negative when it may not use it.</summary>
    public int FreeSeats(Booking booking, int room)
    {
        if (!Permits(booking, room))
        {
            return -1;
        }

        foreach (var start in index.NearStarts(booking.Slot))
        {
            if (At(start, room) is { Bookings.Count: > 0 } other && Overlaps(booking, start, other.Minutes))
            {
                return -1;
            }
        }

        return At(booking.Slot, room).FreeSeats(booking, Problem.Rooms[room].Capacity);
    }

    /// <summary>Whether the room would hold the whole booking if it were empty.</summary>
    public bool CouldHold(Booking booking, int room) => Problem.Rooms[room].Capacity >= booking.Seats && Permits(booking, room);

    public bool Fits(Booking booking, RoomShare[] shares) =>
        Array.TrueForAll(shares, share => FreeSeats(booking, share.Room) >= share.Seats);

    public bool Overlaps(Booking booking, int slot, int minutes) =>
        SlotTiming.Overlap(Problem.Slots[booking.Slot], booking.Minutes, Problem.Slots[slot], minutes);

    /// <summary>What the booking adds to the cost in these rooms, with everyone else where they are.</summary>
    public RoomCost CostOf(Booking booking, ReadOnlySpan<RoomShare> shares)
    {
        var raw = 0L;
        foreach (var share in shares)
        {
            var closure = restrictions.BySlot.Cost(booking.Slot, share.Room);
            raw += booking.Apart ? 0 : restrictions.ByExam.Cost(booking.Exam, share.Room);
            raw += At(booking.Slot, share.Room).CostOf(booking, Problem.Settings.MixedDurations, closure);
        }

        var changes = 0;
        foreach (var (other, students) in booking.Consecutive)
        {
            changes += other.Shares.Length == 0 ? 0 : Math.Max(0, students - SeatsInCommon(shares, other.Shares));
        }

        var needless = shares.Length > 1 && !booking.Oversize;
        return new RoomCost(raw, needless && Groups.AreSpanned(shares) ? 1 : 0, needless ? 1 : 0, shares.Length - 1, changes);
    }

    /// <summary>Gives rooms to a booking that has none.</summary>
    public void Add(Booking booking, RoomShare[] shares)
    {
        if (shares.Length > 0)
        {
            undoLog.Add((booking, booking.Shares, Cost));
            Cost += CostOf(booking, shares);
            Set(booking, shares);
        }
    }

    public void Remove(Booking booking)
    {
        if (booking.Shares.Length > 0)
        {
            undoLog.Add((booking, booking.Shares, Cost));
            Cost -= CostOf(booking, booking.Shares);
            Set(booking, []);
        }
    }

    public void UndoTo(int mark)
    {
        for (var step = undoLog.Count - 1; step >= mark; step--)
        {
            Set(undoLog[step].Booking, undoLog[step].Shares);
            Cost = undoLog[step].Cost;
        }

        undoLog.RemoveRange(mark, undoLog.Count - mark);
    }

    public IEnumerable<Booking> ChangedSince(int mark) => undoLog.Skip(mark).Select(step => step.Booking).Distinct();

    public void Commit() => undoLog.Clear();

    private static int SeatsInCommon(ReadOnlySpan<RoomShare> first, RoomShare[] second)
    {
        var seats = 0;
        foreach (var one in first)
        {
            foreach (var other in second)
            {
                seats += one.Room == other.Room ? Math.Min(one.Seats, other.Seats) : 0;
            }
        }

        return seats;
    }

    private void Set(Booking booking, RoomShare[] shares)
    {
        foreach (var share in booking.Shares)
        {
            At(booking.Slot, share.Room).Release(booking, share.Seats);
        }

        booking.Shares = shares;
        foreach (var share in shares)
        {
            At(booking.Slot, share.Room).Admit(booking, share.Seats);
        }
    }
}
