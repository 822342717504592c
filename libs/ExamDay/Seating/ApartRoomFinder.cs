using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Seating;

/// <summary>The room for one student seated apart, with nobody else moved.</summary>
internal sealed class ApartRoomFinder(RoomPlan plan)
{
    private readonly RoomBook book = plan.Book;

    /// <summary>A room that suits and leaves the raw cost alone, or else one whose only price is a weighted closure.</summary>
    public RoomShare[]? Best(Party student, bool evenIfClosed = false)
    {
        var (best, bestRank) = (-1, long.MaxValue);
        for (var room = 0; room < plan.Problem.Rooms.Length; room++)
        {
            if (book.Space(student, room) < 1)
            {
                continue;
            }

            var price = Price(student, room);
            var affordable = price == 0 || (evenIfClosed && book.At(student.Slot, room).Charge(student, 0, closure: 0) == 0);
            var rank = (Math.Min(price, int.MaxValue) << 31) + Rank(student, room);
            if (affordable && rank < bestRank)
            {
                (best, bestRank) = (room, rank);
            }
        }

        return best < 0 ? null : student.AllIn(best);
    }

    public long Price(Party student, int room) => book.Charge(student, [new RoomShare(room, 1, Apart: true)]).Raw;

    /// <summary>
    /// The exam's own room, then reserved rooms, then the rest. Within each, a room already in use needs no more invigilators,
    /// and an accessible room is kept for those who need one. Someone alone takes the smallest room; others take one that has
    /// space for more like them.
    /// </summary>
    private int Rank(Party student, int room)
    {
        const int Sizes = 1 << 20;
        var details = plan.Problem.Rooms[room];
        var present = book.At(student.Slot, room);
        var kind = present.Parties.Contains(plan.Halls[student.Exam]!) ? 0 : details.Reserved ? 1 : 2;
        var opens = present.People == 0 ? 1 : 0;
        var wastesAccess = details.Accessible && !student.NeedsAccess ? 1 : 0;
        var ideal = Math.Min(student.Crowd, plan.Problem.Settings.SmallRoomSeats);
        var misfit = Math.Min(Math.Abs(details.Capacity - ideal), Sizes - 1);
        return (((kind * 4) + (opens * 2) + wastesAccess) * Sizes) + misfit;
    }
}
