using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Allocation;

/// <summary>
/// Rooms for an exam whose slot a person chose. There is always an answer that seats everyone, if need be one that breaks a
/// rule, because the person is better served by the evaluator's reason than by none.
/// </summary>
internal sealed class RoomFitter(RoomBook book)
{
    private readonly RoomFinder finder = new(book);

    /// <summary>Its usual rooms if they are free and as good as any, or merely free when told to keep them.</summary>
    public RoomShare[] Find(Party party, int[] usual, bool keep)
    {
        var best = finder.Best(party, lastResort: true);
        if (usual.Length > 0 && Fill(party, usual) is var same && book.Fits(party, same)
            && (keep || best is null || !(book.Charge(party, best) < book.Charge(party, same))))
        {
            return same;
        }

        return best ?? party.AllIn(NearestMiss(party));
    }

    /// <summary>Largest room first, whatever the rules say of them. Rooms that are not needed are left out.</summary>
    public RoomShare[] Fill(Party party, int[] rooms)
    {
        var bySize = rooms.Distinct().OrderByDescending(room => book.Problem.Rooms[room].Capacity);
        return Resize(party, [.. bySize.Select(room => new RoomShare(room, 0))]);
    }

    /// <summary>Gives up seats from the last room, or takes each room's empty seats in turn and then overfills one.</summary>
    public RoomShare[] Resize(Party party, RoomShare[] held)
    {
        var seats = Array.ConvertAll(held, share => share.Seats);
        var wanted = party.Seats - seats.Sum();
        for (var i = held.Length - 1; i >= 0 && wanted < 0; i--)
        {
            var given = Math.Min(seats[i], -wanted);
            seats[i] -= given;
            wanted += given;
        }

        for (var i = 0; i < held.Length && wanted > 0; i++)
        {
            var taken = Math.Clamp(EmptySeats(party, held[i].Room) - seats[i], 0, wanted);
            seats[i] += taken;
            wanted -= taken;
        }

        seats[0] += wanted;
        return party.Seats == 0
            ? party.AllIn(held[0].Room)
            : [.. held.Select((share, i) => share with { Seats = seats[i] }).Where(share => share.Seats > 0)];
    }

    private int EmptySeats(Party party, int room) => book.Problem.Rooms[room].Capacity - book.At(party.Slot, room).People;

    private int NearestMiss(Party party) => Enumerable.Range(0, book.Problem.Rooms.Length)
        .MaxBy(room => (book.Terms.Permit(party, room), book.Space(party, room) >= 0, EmptySeats(party, room)));
}
