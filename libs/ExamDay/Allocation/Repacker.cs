using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Allocation;

/// <summary>Repacks rooms, at exactly the same raw cost, to meet a need that only shows once exam day is planned.</summary>
/// <param name="find">Free rooms for a party that was turned out, or null.</param>
internal sealed class Repacker(RoomBook book, Func<Party, RoomShare[]?> find)
{
    private const int Rounds = 6;
    private const int MostRoomsTried = 20;

    private readonly Reshuffle reshuffle = new(book, new Random(1), find);

    /// <summary>
    /// Gets parties of one start into one room, the way that gives least away and then moves fewest people. Each round lets
    /// the chain of moves run longer, until one gives nothing away. If there is no way, nothing changes.
    /// </summary>
    public bool BringIntoOneRoom(Party[] parties)
    {
        var people = parties.Where(party => party.Shares.Length < 2).Sum(party => party.Seats);
        int[] rooms = [.. Enumerable.Range(0, book.Problem.Rooms.Length)
            .Where(room => book.Problem.Rooms[room].Capacity >= people)
            .Where(room => parties.All(party => party.IsIn(room) || book.CouldHold(party, room)))
            .OrderBy(room => (parties.Count(party => !party.IsIn(room)), book.At(parties[0].Slot, room).People))
            .Take(MostRoomsTried)];
        Way? best = null;
        for (var round = 0; round < Rounds && (best is null || best.Rise.Leading > 0); round++)
        {
            foreach (var way in rooms.Select(room => Try(parties, room, claims: round)).OfType<Way>())
            {
                best = best is null || way.Rise < best.Rise || (way.Rise == best.Rise && way.People < best.People) ? way : best;
            }
        }

        Array.ForEach(best?.Moves ?? [], move => book.Lift(move.Party));
        Array.ForEach(best?.Moves ?? [], move => book.Put(move.Party, move.Shares));
        return best is not null;
    }

    private Way? Try(Party[] parties, int room, int claims)
    {
        var (mark, before) = (book.Mark, book.Cost);
        reshuffle.Begin(staying: Array.FindAll(parties, party => party.IsIn(room)));
        var done = parties.All(party => party.IsIn(room) || (reshuffle.TurnOut(party) && reshuffle.Claim(party, room)))
            && reshuffle.Settle(claims)
            && book.Cost.Raw == before.Raw;
        var way = done ? new Way(book.Cost - before, [.. book.ChangedSince(mark).Select(party => (party, party.Shares))]) : null;
        book.UndoTo(mark);
        return way;
    }

    private sealed record Way(RoomCost Rise, (Party Party, RoomShare[] Shares)[] Moves)
    {
        public int People => Moves.Sum(move => move.Party.Seats);
    }
}
