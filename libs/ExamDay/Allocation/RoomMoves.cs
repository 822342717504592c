using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Allocation;

/// <summary>The changes that the search tries around one exam.</summary>
internal sealed class RoomMoves
{
    private const int LargestFollowing = 12;

    private readonly RoomBook book;
    private readonly Random random;
    private readonly Reshuffle reshuffle;
    private readonly List<Party> following = [];

    public RoomMoves(RoomBook book, Random random)
    {
        (this.book, this.random) = (book, random);
        var finder = new RoomFinder(book);
        reshuffle = new Reshuffle(book, random, party => finder.Best(party));
    }

    /// <summary>False when someone is left without a room; the caller then undoes the move.</summary>
    public bool Try(Party party, bool withPartners)
    {
        reshuffle.Begin();
        var room = withPartners && party.Partners.Count > 0 && random.Next(3) > 0 ? PartnersRoom(party) : AnyRoom();
        if (room < 0 || book.Problem.Rooms[room].Capacity < party.Seats || random.Next(8) == 0)
        {
            Repack(party, room < 0 ? AnyRoom() : room);
        }
        else if (!Relocate(party, room, withPartners && random.Next(2) == 0))
        {
            return false;
        }

        if (withPartners && random.Next(3) == 0)
        {
            reshuffle.TurnOutPartners(LargestFollowing);
        }

        return reshuffle.Settle(claims: random.Next(4));
    }

    private int AnyRoom() => book.Groups.All[random.Next(book.Groups.All.Length)];

    private int PartnersRoom(Party party) =>
        party.Partners[random.Next(party.Partners.Count)].Other.Shares is { Length: > 0 } shares
            ? shares[random.Next(shares.Length)].Room
            : -1;

    /// <summary>Empties one of the exam's rooms and another, to be filled afresh.</summary>
    private void Repack(Party party, int room)
    {
        reshuffle.Empty(party.Slot, party.Shares[random.Next(party.Shares.Length)].Room);
        reshuffle.Empty(party.Slot, room);
    }

    /// <summary>Exams linked by students who sit them in a row move together, since moving one alone would part them.</summary>
    private bool Relocate(Party party, int room, bool together)
    {
        following.Clear();
        following.Add(party);
        for (var next = 0; together && next < following.Count; next++)
        {
            foreach (var (other, _) in following[next].Partners)
            {
                if (following.Count < LargestFollowing && other is { Pinned: false, Shares.Length: 1 }
                    && other.Shares[0].Room != room && !following.Contains(other))
                {
                    following.Add(other);
                }
            }
        }

        foreach (var member in following)
        {
            reshuffle.TurnOut(member);
        }

        if (!reshuffle.Claim(party, room))
        {
            return false;
        }

        for (var next = 1; next < following.Count; next++)
        {
            reshuffle.Claim(following[next], room);
        }

        return true;
    }
}
