namespace ExamPlatform.ExamDay.Booking;

/// <summary>
/// Who has which room when, with the running cost and a way back. It records whatever it is told, so that a broken plan can
/// be loaded; <see cref="Space"/> says what the hard rules allow.
/// </summary>
internal sealed class RoomBook(Problem problem)
{
    private readonly Occupancy?[]?[] occupancies = new Occupancy?[]?[problem.Slots.Length];
    private readonly List<(Party Party, RoomShare[] Shares, RoomCost Cost)> journal = [];

    public Problem Problem { get; } = problem;

    public StartTimes Starts { get; } = new(problem);

    public RoomTerms Terms { get; } = new(problem);

    public RoomGroups Groups { get; } = new(problem.Rooms);

    public RoomCost Cost { get; private set; }

    /// <summary>A point for <see cref="UndoTo"/>, good until the next <see cref="Commit"/>.</summary>
    public int Mark => journal.Count;

    public Occupancy At(int slot, int room) =>
        (occupancies[Starts.Of(slot)] ??= new Occupancy?[Problem.Rooms.Length])[room] ??= new Occupancy();

    /// <summary>The seats that a party with no room could take in this one; negative when it may not use it.</summary>
    public int Space(Party party, int room)
    {
        if (!Terms.Permit(party, room))
        {
            return -1;
        }

        foreach (var start in Starts.Near(party.Slot))
        {
            if (At(start, room) is { Parties.Count: > 0 } other && Overlaps(party, start, other.Minutes))
            {
                return -1;
            }
        }

        return At(party.Slot, room).Space(party, Problem.Rooms[room].Capacity);
    }

    /// <summary>Were the room empty.</summary>
    public bool CouldHold(Party party, int room) => Problem.Rooms[room].Capacity >= party.Seats && Terms.Permit(party, room);

    public bool Fits(Party party, RoomShare[] shares) =>
        Array.TrueForAll(shares, share => Space(party, share.Room) >= share.Seats);

    public bool Overlaps(Party party, int slot, int minutes) =>
        SlotTiming.Overlap(Problem.Slots[party.Slot], party.Minutes, Problem.Slots[slot], minutes);

    /// <summary>What the party adds to the cost in these rooms, with everyone else where they are.</summary>
    public RoomCost Charge(Party party, ReadOnlySpan<RoomShare> shares)
    {
        var raw = 0L;
        foreach (var share in shares)
        {
            raw += Terms.Price(party, share.Room) + At(party.Slot, share.Room)
                .Charge(party, Problem.Settings.MixedDurations, Terms.ClosurePrice(party.Slot, share.Room));
        }

        var changes = 0;
        foreach (var (other, students) in party.Partners)
        {
            changes += other.Shares.Length == 0 ? 0 : Math.Max(0, students - SeatsInCommon(shares, other.Shares));
        }

        var needless = shares.Length > 1 && !party.Oversize;
        return new RoomCost(raw, needless && Groups.AreSpanned(shares) ? 1 : 0, needless ? 1 : 0, shares.Length - 1, changes);
    }

    /// <summary>Gives rooms to a party that has none.</summary>
    public void Put(Party party, RoomShare[] shares)
    {
        if (shares.Length > 0)
        {
            journal.Add((party, party.Shares, Cost));
            Cost += Charge(party, shares);
            Set(party, shares);
        }
    }

    public void Lift(Party party)
    {
        if (party.Shares.Length > 0)
        {
            journal.Add((party, party.Shares, Cost));
            Cost -= Charge(party, party.Shares);
            Set(party, []);
        }
    }

    public void UndoTo(int mark)
    {
        for (var step = journal.Count - 1; step >= mark; step--)
        {
            Set(journal[step].Party, journal[step].Shares);
            Cost = journal[step].Cost;
        }

        journal.RemoveRange(mark, journal.Count - mark);
    }

    public IEnumerable<Party> ChangedSince(int mark) => journal.Skip(mark).Select(step => step.Party).Distinct();

    public void Commit() => journal.Clear();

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

    private void Set(Party party, RoomShare[] shares)
    {
        foreach (var share in party.Shares)
        {
            At(party.Slot, share.Room).Release(party, share.Seats);
        }

        party.Shares = shares;
        foreach (var share in shares)
        {
            At(party.Slot, share.Room).Admit(party, share.Seats);
        }
    }
}
