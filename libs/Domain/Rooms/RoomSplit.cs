namespace ExamPlatform.Domain;

/// <summary>Divides an exam's seats among rooms. Everyone is given a seat, if need be by overfilling the first room.</summary>
internal static class RoomSplit
{
    /// <summary>
    /// Equation 10: each room is filled before a smaller one is used, and rooms that are not needed are left out. Where
    /// splits are to be even, the same rooms then get shares as equal as they can hold.
    /// </summary>
    /// <param name="available">The seats that the exam may take in a room.</param>
    public static RoomShare[] Divide(Problem problem, IEnumerable<int> rooms, int seats, Func<int, int> available)
    {
        var shares = Resize(
            [.. rooms.OrderByDescending(room => problem.Rooms[room].Capacity).Select(room => new RoomShare(room, 0))],
            seats,
            available);
        return problem.Settings.EvenSplits == true ? Evened(shares, seats, available) : shares;
    }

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

    /// <summary>The tightest room takes its equal share first, so that what it cannot hold is spread over the others.</summary>
    private static RoomShare[] Evened(RoomShare[] shares, int seats, Func<int, int> available)
    {
        var most = Array.ConvertAll(shares, share => Math.Max(share.Seats, available(share.Room)));
        foreach (var (done, at) in Enumerable.Range(0, shares.Length).OrderBy(at => (most[at], -at)).Index())
        {
            shares[at] = shares[at] with { Seats = Math.Min(most[at], seats / (shares.Length - done)) };
            seats -= shares[at].Seats;
        }

        return shares;
    }
}
