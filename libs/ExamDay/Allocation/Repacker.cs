namespace ExamPlatform.ExamDay;

/// <summary>Repacks rooms, at exactly the same raw cost, to meet a need that only shows once exam day is planned.</summary>
/// <param name="find">Free rooms for a booking that was ejected, or null.</param>
internal sealed class Repacker(RoomBookings booked, Func<Booking, RoomShare[]?> find)
{
    private const int Rounds = 6;
    private const int MostRoomsTried = 20;

    private readonly EjectionChain chain = new(booked, new Random(1), find);

    /// <summary>
    /// Gets bookings of one start into one room, at the least room cost and then moving fewest people. Each round
    /// lets the chain of moves run longer, until one adds no cost. If there is no way, nothing changes.
    /// </summary>
    public bool BringIntoOneRoom(Booking[] bookings)
    {
        var people = bookings.Where(booking => booking.Shares.Length < 2).Sum(booking => booking.Seats);
        int[] rooms = [.. Enumerable.Range(0, booked.Problem.Rooms.Length)
            .Where(room => booked.Problem.Rooms[room].Capacity >= people)
            .Where(room => bookings.All(booking => booking.IsIn(room) || booked.CouldHold(booking, room)))
            .OrderBy(room => (bookings.Count(booking => !booking.IsIn(room)), booked.At(bookings[0].Slot, room).People))
            .Take(MostRoomsTried)];
        Repacking? best = null;
        for (var round = 0; round < Rounds && (best is null || best.Delta.FirstDifference > 0); round++)
        {
            foreach (var way in rooms.Select(room => Try(bookings, room, claims: round)).OfType<Repacking>())
            {
                if (best is null || way.Delta < best.Delta || (way.Delta == best.Delta && way.People < best.People))
                {
                    best = way;
                }
            }
        }

        Array.ForEach(best?.Moves ?? [], move => booked.Remove(move.Booking));
        Array.ForEach(best?.Moves ?? [], move => booked.Add(move.Booking, move.Shares));
        return best is not null;
    }

    private Repacking? Try(Booking[] bookings, int room, int claims)
    {
        var (mark, before) = (booked.Mark, booked.Cost);
        chain.Begin(staying: Array.FindAll(bookings, booking => booking.IsIn(room)));
        var done = bookings.All(booking => booking.IsIn(room) || (chain.Eject(booking) && chain.Claim(booking, room)))
            && chain.PlaceEjected(claims)
            && booked.Cost.Raw == before.Raw;
        var way = done
            ? new Repacking(
                (booked.Cost - before).UpToChanges(), [.. booked.ChangedSince(mark).Select(booking => (booking, booking.Shares))])
            : null;
        booked.UndoTo(mark);
        return way;
    }

    private sealed record Repacking(RoomCost Delta, (Booking Booking, RoomShare[] Shares)[] Moves)
    {
        public int People => Moves.Sum(move => move.Booking.Seats);
    }
}
