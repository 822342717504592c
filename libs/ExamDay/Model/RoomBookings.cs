namespace ExamPlatform.ExamDay;

/// <summary>
/// Who has which room when, with the running cost and an undo log. It records whatever it is told, so that a broken plan can
/// be loaded; <see cref="FreeSeats"/> says what the hard rules allow.
/// </summary>
/// <param name="supplies">If given, the cost counts what the plan would lack of them.</param>
internal sealed class RoomBookings(Problem problem, SuppliesInUse? supplies = null)
{
    private readonly SessionBookings?[]?[] sessions = new SessionBookings?[]?[problem.Slots.Length];
    private readonly List<(Booking Booking, RoomShare[] Shares, RoomCost Cost)> undoLog = [];
    private readonly ProblemIndex index = ProblemIndex.Of(problem);
    private readonly RoomRestrictions restrictions = RoomRestrictions.Of(problem);
    private readonly OwnExamSharing? ownExams = OwnExamSharing.For(problem);
    private RoomCost cost;

    public Problem Problem { get; } = problem;

    public RoomGroups Groups { get; } = new(problem.Rooms);

    public RoomCost Cost => cost with { Shortage = cost.Shortage + (supplies?.Lacking ?? 0) };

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
        return suits && restrictions.Closures.Allows(booking.Slot, room, booking.ExamMinutes);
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

    /// <summary>
    /// What the booking adds to the cost in these rooms, with everyone else where they are. It leaves out the supplies.
    /// </summary>
    public RoomCost CostOf(Booking booking, ReadOnlySpan<RoomShare> shares)
    {
        var staffing = Problem.Settings.Invigilation;
        var (raw, unstaffed, duties, opened, seats, largest, smallest) = (0L, 0, 0, 0, 0L, 0, int.MaxValue);
        foreach (var share in shares)
        {
            var session = At(booking.Slot, share.Room);
            raw += booking.Apart ? 0 : restrictions.ByExam.Cost(booking.Exam, share.Room);
            raw += session.CostOf(booking, Problem.Settings.MixedDurations) + ClosureCost(booking, share.Room);
            var others = session.People - booking.SeatsIn(share.Room);
            unstaffed += ownExams?.CostOf(booking, share.Seats, session, others) ?? 0;
            duties += staffing.NeededFor(others + share.Seats) - staffing.NeededFor(others);
            if (others == 0 && share.Seats > 0)
            {
                (opened, seats) = (opened + 1, seats + Problem.Rooms[share.Room].Capacity);
            }

            (largest, smallest) = (Math.Max(largest, share.Seats), Math.Min(smallest, share.Seats));
        }

        var changes = 0;
        foreach (var (other, students) in booking.Consecutive)
        {
            changes += other.Shares.Length == 0 ? 0 : Math.Max(0, students - SeatsInCommon(shares, other.Shares));
        }

        var needless = shares.Length > 1 && !booking.Oversize;
        return new RoomCost(
            unstaffed, raw, needless && Groups.AreSpanned(shares) ? 1 : 0, needless ? 1 : 0, shares.Length - 1, changes,
            Problem.Settings.EvenSplits == true ? largest - smallest : 0, duties, opened, seats);
    }

    /// <summary>Gives rooms to a booking that has none.</summary>
    public void Add(Booking booking, RoomShare[] shares)
    {
        if (shares.Length > 0)
        {
            undoLog.Add((booking, booking.Shares, cost));
            cost += CostOf(booking, shares);
            Set(booking, shares);
        }
    }

    public void Remove(Booking booking)
    {
        if (booking.Shares.Length > 0)
        {
            undoLog.Add((booking, booking.Shares, cost));
            cost -= CostOf(booking, booking.Shares);
            Set(booking, []);
        }
    }

    public void UndoTo(int mark)
    {
        for (var step = undoLog.Count - 1; step >= mark; step--)
        {
            Set(undoLog[step].Booking, undoLog[step].Shares);
            cost = undoLog[step].Cost;
        }

        undoLog.RemoveRange(mark, undoLog.Count - mark);
    }

    public IEnumerable<Booking> ChangedSince(int mark) => undoLog.Skip(mark).Select(step => step.Booking).Distinct();

    public void Commit() => undoLog.Clear();

    /// <summary>A closure costs once for each exam, so the booking adds only what the exam's others there do not pay.</summary>
    private long ClosureCost(Booking booking, int room)
    {
        var (due, paid) = (restrictions.Closures.Cost(booking.Slot, room, booking.ExamMinutes), 0L);
        foreach (var other in At(booking.Slot, room).Bookings)
        {
            if (due > 0 && other != booking && other.Exam == booking.Exam)
            {
                paid = Math.Max(paid, restrictions.Closures.Cost(other.Slot, room, other.ExamMinutes));
            }
        }

        return Math.Max(0, due - paid);
    }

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
            CountSupplies(booking.Slot, share.Room, -share.Seats);
            At(booking.Slot, share.Room).Release(booking, share.Seats);
        }

        booking.Shares = shares;
        foreach (var share in shares)
        {
            CountSupplies(booking.Slot, share.Room, share.Seats);
            At(booking.Slot, share.Room).Admit(booking, share.Seats);
        }
    }

    private void CountSupplies(int slot, int room, int more) =>
        supplies?.Add(slot, supplies.Supplies.ForRoom(room, At(slot, room).People, At(slot, room).People + more));
}
