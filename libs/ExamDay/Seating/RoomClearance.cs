using ExamPlatform.ExamDay.Allocation;
using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Seating;

/// <summary>Repacks rooms to free one for a student seated apart, at exactly the same raw cost.</summary>
internal sealed class RoomClearance
{
    private const int Rounds = 6;
    private const int MostRoomsTried = 20;

    private readonly RoomBook book;
    private readonly Reshuffle reshuffle;

    /// <summary>Needs for which no room could be freed. Trying again for each student who has them would only take time.</summary>
    private readonly HashSet<(int Slot, int Crowd, bool Access, int Minutes)> hopeless = [];

    public RoomClearance(RoomBook book, ApartRoomFinder apartFinder)
    {
        this.book = book;
        var hallFinder = new RoomFinder(book);
        reshuffle = new Reshuffle(
            book, new Random(1), party => party.Apart ? apartFinder.Best(party) : hallFinder.Best(party, lastResort: true));
    }

    /// <summary>Takes the way that gives least away and then moves fewest people. If it finds none, nothing changes.</summary>
    public void FreeARoomFor(Party student)
    {
        var need = (student.Slot, student.Crowd, student.NeedsAccess, student.Minutes);
        if (hopeless.Contains(need) || BestWay(student) is not { } way)
        {
            hopeless.Add(need);
            return;
        }

        Array.ForEach(way.Moves, move => book.Lift(move.Party));
        Array.ForEach(way.Moves, move => book.Put(move.Party, move.Shares));
    }

    /// <summary>Each round lets the chain of moves run longer, until one is found that gives nothing away.</summary>
    private Way? BestWay(Party student)
    {
        int[] rooms = [.. Enumerable.Range(0, book.Problem.Rooms.Length).Where(room => book.Terms.Permit(student, room))
            .OrderBy(room => book.At(student.Slot, room).People).Take(MostRoomsTried)];
        Way? best = null;
        for (var round = 0; round < Rounds && !(best?.Rise.Leading <= 0); round++)
        {
            foreach (var way in rooms.Select(room => Try(student, room, claims: round)).OfType<Way>())
            {
                best = best is null || way.Rise < best.Rise || (way.Rise == best.Rise && way.People < best.People) ? way : best;
            }
        }

        return best;
    }

    private Way? Try(Party student, int room, int claims)
    {
        var (mark, before) = (book.Mark, book.Cost);
        reshuffle.Begin();
        var way = reshuffle.Claim(student, room) && reshuffle.Settle(claims) && book.Cost.Raw == before.Raw
            ? new Way(book.Cost - before, [.. book.ChangedSince(mark).Select(party => (party, party.Shares))])
            : null;
        book.UndoTo(mark);
        return way;
    }

    private sealed record Way(RoomCost Rise, (Party Party, RoomShare[] Shares)[] Moves)
    {
        public int People => Moves.Sum(move => move.Party.Seats);
    }
}
