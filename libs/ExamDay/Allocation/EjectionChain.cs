namespace ExamPlatform.ExamDay;

/// <summary>
/// One chain of moves: bookings take rooms by ejecting others, and those ejected are found rooms in their turn. No step
/// breaks a hard rule. A chain that fails leaves bookings without rooms, so the caller undoes it.
/// </summary>
/// <param name="find">Free rooms for a booking that was ejected, or null.</param>
internal sealed class EjectionChain(RoomBookings booked, Random random, Func<Booking, RoomShare[]?> find)
{
    private readonly List<Booking> waiting = [];
    private readonly List<Booking> settled = [];

    public void Begin(params ReadOnlySpan<Booking> staying)
    {
        waiting.Clear();
        settled.Clear();
        settled.AddRange(staying);
    }

    public bool Eject(Booking booking)
    {
        if (booking.Pinned || settled.Contains(booking))
        {
            return false;
        }

        if (booking.Shares.Length > 0)
        {
            booked.Remove(booking);
            waiting.Add(booking);
        }

        return true;
    }

    /// <summary>Ejects everyone who may be moved.</summary>
    public void Empty(int slot, int room)
    {
        var bookings = booked.At(slot, room).Bookings;
        for (var i = bookings.Count - 1; i >= 0; i--)
        {
            Eject(bookings[i]);
        }
    }

    /// <summary>Ejects the exams consecutive to those that wait, and theirs, so that they can get new rooms together.</summary>
    public void EjectConsecutive(int mostWaiting)
    {
        for (var next = 0; next < waiting.Count && waiting.Count < mostWaiting; next++)
        {
            waiting[next].Consecutive.ForEach(consecutive => Eject(consecutive.Other));
        }
    }

    /// <summary>Seats a booking that has no room in this one, for the rest of the chain. If it cannot, nothing changes.</summary>
    public bool Claim(Booking booking, int room)
    {
        var (mark, alreadyWaiting) = (booked.Mark, waiting.Count);
        if (!MakeWay(booking, room))
        {
            booked.UndoTo(mark);
            waiting.RemoveRange(alreadyWaiting, waiting.Count - alreadyWaiting);
            return false;
        }

        booked.Add(booking, booking.AllIn(room));
        waiting.Remove(booking);
        settled.Add(booking);
        return true;
    }

    /// <summary>
    /// Finds rooms for all who wait, the hardest to seat first. Up to <paramref name="claims"/> of them may eject others
    /// rather than go without or be split.
    /// </summary>
    public bool PlaceEjected(int claims)
    {
        while (waiting.Count > 0)
        {
            var booking = Hardest();
            var shares = find(booking);
            if (shares is not { Length: 1 } && claims > 0 && ClaimAny(booking))
            {
                claims--;
                continue;
            }

            if (shares is null)
            {
                return false;
            }

            booked.Add(booking, shares);
            waiting.Remove(booking);
        }

        return true;
    }

    /// <summary>The order has some noise, so that a second try packs the rooms another way.</summary>
    private Booking Hardest()
    {
        var (hardest, most) = (waiting[0], -1.0);
        foreach (var booking in waiting)
        {
            var need = (booking.Seats + 1) * (booking.Alone ? 4 : 1) * (1 + random.NextDouble());
            if (need > most)
            {
                (hardest, most) = (booking, need);
            }
        }

        return hardest;
    }

    private bool ClaimAny(Booking booking)
    {
        var rooms = booked.Problem.Rooms.Length;
        var first = random.Next(rooms);
        for (var step = 0; step < rooms; step++)
        {
            if (Claim(booking, (first + step) % rooms))
            {
                return true;
            }
        }

        return false;
    }

    private bool MakeWay(Booking booking, int room)
    {
        if (!booked.CouldHold(booking, room))
        {
            return false;
        }

        foreach (var start in ProblemIndex.Of(booked.Problem).NearStarts(booking.Slot))
        {
            var others = booked.At(start, room).Bookings;
            for (var i = others.Count - 1; i >= 0; i--)
            {
                if (booked.Overlaps(booking, start, others[i].Minutes) && !Eject(others[i]))
                {
                    return false;
                }
            }
        }

        var present = booked.At(booking.Slot, room).Bookings;
        for (var i = present.Count - 1; i >= 0; i--)
        {
            var other = present[i];
            var cannotShare = other.Excludes(booking)
                || (other.Shares.Length == 1 && other.Seats + booking.Seats > Math.Min(other.MostPeople, booking.MostPeople));
            if (cannotShare && !Eject(other))
            {
                return false;
            }
        }

        while (booked.FreeSeats(booking, room) < booking.Seats)
        {
            if (!EjectOne(present))
            {
                return false;
            }
        }

        return true;
    }

    private bool EjectOne(List<Booking> present)
    {
        var first = random.Next(present.Count);
        for (var step = 0; step < present.Count; step++)
        {
            if (Eject(present[(first + step) % present.Count]))
            {
                return true;
            }
        }

        return false;
    }
}
