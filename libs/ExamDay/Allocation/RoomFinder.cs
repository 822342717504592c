using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Allocation;

/// <summary>The cheapest rooms that are free for a party, with nobody else moved. Splits follow equation 10.</summary>
internal sealed class RoomFinder(RoomBook book)
{
    private readonly List<(int Room, int Space, long Raw)> open = [];

    /// <summary>
    /// Null when nothing is free. An exam that one room could hold spans groups only as a <paramref name="lastResort"/>.
    /// </summary>
    public RoomShare[]? Best(Party party, bool lastResort = false)
    {
        var best = Single(party);
        if (!book.Problem.Settings.SplitExams || party.Seats < 2 || (best is not null && book.Charge(party, best).Raw == 0))
        {
            return best;
        }

        foreach (var group in book.Groups.Named)
        {
            best = Cheaper(party, best, Split(party, group));
        }

        var maySpan = (lastResort && best is null) || !OneRoomCouldHold(party);
        return maySpan ? Cheaper(party, best, Split(party, book.Groups.All)) : best;
    }

    /// <summary>Moves split exams up into the free seats of their larger rooms. One may make way for another.</summary>
    public void Refill(Party[] parties)
    {
        for (var moved = true; moved;)
        {
            moved = false;
            foreach (var party in parties)
            {
                var held = party.Shares;
                book.Lift(party);
                var refilled = LargestFirst(party, held.Select(share => share.Room));
                book.Put(party, refilled.Length > 0 && refilled.Sum(share => share.Seats) == party.Seats ? refilled : held);
                moved |= !party.Shares.SequenceEqual(held);
            }
        }
    }

    /// <summary>Takes the free seats of the rooms, largest room first, until the party is seated or they run out.</summary>
    private RoomShare[] LargestFirst(Party party, IEnumerable<int> rooms)
    {
        var shares = new List<RoomShare>();
        var left = party.Seats;
        foreach (var room in rooms.OrderByDescending(room => book.Problem.Rooms[room].Capacity))
        {
            var seats = Math.Min(left, book.Space(party, room));
            if (seats > 0)
            {
                shares.Add(new RoomShare(room, seats));
                left -= seats;
            }
        }

        return [.. shares];
    }

    private bool OneRoomCouldHold(Party party) => Array.Exists(book.Groups.All, room => book.CouldHold(party, room));

    /// <summary>Among equals the tightest fit, which keeps large spaces for large exams and opens few rooms.</summary>
    private RoomShare[]? Single(Party party)
    {
        var (best, bestSpace, bestCost) = (-1, 0, default(RoomCost));
        foreach (var room in book.Groups.All)
        {
            if (book.Problem.Rooms[room].Capacity < party.Seats)
            {
                break;
            }

            var space = book.Space(party, room);
            if (space < party.Seats)
            {
                continue;
            }

            var cost = book.Charge(party, [new RoomShare(room, party.Seats)]);
            if (best < 0 || cost < bestCost || (cost == bestCost && space < bestSpace))
            {
                (best, bestSpace, bestCost) = (room, space, cost);
            }
        }

        return best < 0 ? null : party.AllIn(best);
    }

    private RoomShare[]? Split(Party party, int[] rooms)
    {
        open.Clear();
        var total = 0L;
        foreach (var room in rooms)
        {
            if (book.Space(party, room) is > 0 and var space)
            {
                open.Add((room, space, book.Charge(party, [new RoomShare(room, space)]).Raw));
                total += space;
            }
        }

        if (total < party.Seats)
        {
            return null;
        }

        open.Sort((a, b) => a.Space != b.Space ? b.Space - a.Space : a.Room - b.Room);
        var fewest = TakeInOrder(party, open);
        var cheapest = open.Exists(room => room.Raw > 0) ? TakeInOrder(party, [.. open.OrderBy(room => room.Raw)]) : null;
        return Cheaper(party, fewest, cheapest);
    }

    /// <summary>The last room is the cheapest that holds the remainder, so that it can be one where students stay on.</summary>
    private RoomShare[]? TakeInOrder(Party party, List<(int Room, int Space, long Raw)> rooms)
    {
        var filled = new List<int>();
        var left = party.Seats;
        while (rooms[filled.Count].Space < left)
        {
            left -= rooms[filled.Count].Space;
            filled.Add(rooms[filled.Count].Room);
        }

        RoomShare[]? best = null;
        foreach (var last in rooms.Skip(filled.Count).Where(room => room.Space >= left))
        {
            best = Cheaper(party, best, LargestFirst(party, filled.Append(last.Room)));
        }

        return best;
    }

    private RoomShare[]? Cheaper(Party party, RoomShare[]? held, RoomShare[]? offered) =>
        held is null || (offered is not null && book.Charge(party, offered) < book.Charge(party, held)) ? offered : held;
}
