namespace ExamPlatform.Domain;

/// <summary>Divides an exam's seats among rooms. Everyone is given a seat, if need be by overfilling the first room.</summary>
internal static class RoomSplit
{
    /// <summary>Equation 10: each room is filled before a smaller one is used. Rooms that are not needed are left out.</summary>
    /// <param name="available">The seats that the exam may take in a room.</param>
    public static RoomShare[] LargestFirst(Problem problem, IEnumerable<int> rooms, int seats, Func<int, int> available) =>
        Resize(
            [.. rooms.OrderByDescending(room => problem.Rooms[room].Capacity).Select(room => new RoomShare(room, 0))],
            seats,
            available);

    /// <summary>Makes shares add up to a number of seats, by shrinking from the last or growing from the first.</summary>
    /// <param name="available">The seats that the exam may take in a room, counting those that it holds there.</param>
    public static RoomShare[] Resize(RoomShare[] held, int seats, Func<int, int> available)
    {
        var shares = held.ToArray();
        var lacking = seats - held.Sum(share => share.Seats);
        for (var at = held.Length - 1; at >= 0 && lacking < 0; at--)
        {
            Change(at, Math.Max(-held[at].Seats, lacking));
        }

        for (var at = 0; at < held.Length && lacking > 0; at++)
        {
            Change(at, Math.Clamp(available(held[at].Room) - held[at].Seats, 0, lacking));
        }

        Change(0, lacking);

        // An exam with no candidates still has one room.
        return seats == 0 ? shares[..1] : Array.FindAll(shares, share => share.Seats > 0);

        void Change(int at, int more)
        {
            shares[at] = shares[at] with { Seats = shares[at].Seats + more };
            lacking -= more;
        }
    }
}
