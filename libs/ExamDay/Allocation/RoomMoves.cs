namespace ExamPlatform.ExamDay;

/// <summary>The changes that the search tries around one exam.</summary>
internal sealed class RoomMoves
{
    private const int MostMovedTogether = 12;

    private readonly RoomBookings booked;
    private readonly Random random;
    private readonly EjectionChain chain;
    private readonly List<Booking> together = [];

    public RoomMoves(RoomBookings booked, Random random)
    {
        (this.booked, this.random) = (booked, random);
        var finder = new RoomFinder(booked);
        chain = new EjectionChain(booked, random, booking => finder.Best(booking));
    }

    /// <summary>False when someone is left without a room; the caller then undoes the move.</summary>
    public bool Try(Booking booking, bool withConsecutive)
    {
        chain.Begin();
        var left = booking.Shares[0].Room;
        var room = withConsecutive && booking.Consecutive.Count > 0 && random.Next(3) > 0
            ? RoomOfConsecutive(booking)
            : AnyRoom();
        if (room < 0 || booked.Problem.Rooms[room].Capacity < booking.Seats || random.Next(8) == 0)
        {
            Repack(booking, room < 0 ? AnyRoom() : room);
        }
        else if (!Relocate(booking, room, withConsecutive && random.Next(2) == 0))
        {
            return false;
        }
        else if (random.Next(4) == 0)
        {
            // The exam's new room may have space for those that it has left, so that their room can be closed.
            chain.Empty(booking.Slot, left);
        }

        if (withConsecutive && random.Next(3) == 0)
        {
            chain.EjectConsecutive(MostMovedTogether);
        }

        return chain.PlaceEjected(claims: random.Next(4));
    }

    private int AnyRoom() => booked.Groups.All[random.Next(booked.Groups.All.Length)];

    private int RoomOfConsecutive(Booking booking) =>
        booking.Consecutive[random.Next(booking.Consecutive.Count)].Other.Shares is { Length: > 0 } shares
            ? shares[random.Next(shares.Length)].Room
            : -1;

    /// <summary>Empties one of the exam's rooms and another, to be filled afresh.</summary>
    private void Repack(Booking booking, int room)
    {
        chain.Empty(booking.Slot, booking.Shares[random.Next(booking.Shares.Length)].Room);
        chain.Empty(booking.Slot, room);
    }

    /// <summary>Exams that students sit in a row can move together, so that those students need not change room.</summary>
    private bool Relocate(Booking booking, int room, bool withConsecutive)
    {
        together.Clear();
        together.Add(booking);
        for (var next = 0; withConsecutive && next < together.Count; next++)
        {
            foreach (var (other, _) in together[next].Consecutive)
            {
                if (together.Count < MostMovedTogether && other is { Pinned: false, Shares.Length: 1 }
                    && other.Shares[0].Room != room && !together.Contains(other))
                {
                    together.Add(other);
                }
            }
        }

        foreach (var member in together)
        {
            chain.Eject(member);
        }

        if (!chain.Claim(booking, room))
        {
            return false;
        }

        for (var next = 1; next < together.Count; next++)
        {
            chain.Claim(together[next], room);
        }

        return true;
    }
}
