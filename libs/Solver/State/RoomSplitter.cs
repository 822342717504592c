namespace ExamPlatform.Solver;

/// <summary>
/// Divides an exam among the seats that are free in a slot. It takes what it finds, largest room first; the room planner later
/// gathers the exam into as few rooms as it can.
/// </summary>
internal sealed class RoomSplitter(RoomData data, RoomCosts rooms)
{
    private readonly RoomShare[] shares = new RoomShare[data.Capacities.Length];
    private readonly int[] taken = new int[data.Capacities.Length];
    private int count;
    private int left;

    /// <summary>Anyone for whom no seat is free overfills the first room. The shares are good until the next call.</summary>
    public ReadOnlySpan<RoomShare> Split(RoomNeed need, int slot)
    {
        (count, left) = (0, need.Seats);
        foreach (var share in need.Earlier)
        {
            Take(share.Room, Math.Min(share.Seats, rooms.FreeSeats(need, slot, share.Room)));
        }

        Fill(need, slot, atAnyCost: false);
        Fill(need, slot, atAnyCost: true);
        Take(count > 0 ? shares[0].Room : need.SplitRooms[0], left);
        foreach (ref var share in shares.AsSpan(0, count))
        {
            (share, taken[share.Room]) = (new RoomShare(share.Room, taken[share.Room]), 0);
        }

        return shares.AsSpan(0, count);
    }

    /// <param name="atAnyCost">Otherwise it passes over rooms that cost more than they would if empty and open.</param>
    private void Fill(RoomNeed need, int slot, bool atAnyCost)
    {
        for (var at = 0; at < need.SplitRooms.Length && left > 0; at++)
        {
            var room = need.SplitRooms[at];
            var free = rooms.FreeSeats(need, slot, room) - taken[room];
            if (free > 0 && (atAnyCost || rooms.EntryCost(need, Math.Min(free, left), slot, room) <= need.CostInRoom[room]))
            {
                Take(free >= left && taken[room] == 0 ? SmallestFor(need, slot, at) : room, free);
            }
        }
    }

    /// <summary>The last room that holds all who are left as cheaply as the one at this place in the order.</summary>
    private int SmallestFor(RoomNeed need, int slot, int place)
    {
        var cost = rooms.EntryCost(need, left, slot, need.SplitRooms[place]);
        for (var at = need.SplitRooms.Length - 1; at > place; at--)
        {
            var room = need.SplitRooms[at];
            if (taken[room] == 0 && rooms.FreeSeats(need, slot, room) >= left && rooms.EntryCost(need, left, slot, room) <= cost)
            {
                return room;
            }
        }

        return need.SplitRooms[place];
    }

    private void Take(int room, int most)
    {
        var seats = Math.Min(most, left);
        if (seats > 0 && taken[room] == 0)
        {
            shares[count++] = new RoomShare(room, 0);
        }

        taken[room] += seats;
        left -= seats;
    }
}
