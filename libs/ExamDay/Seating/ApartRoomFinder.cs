namespace ExamPlatform.ExamDay;

/// <summary>The room for one student seated apart, with nobody else moved.</summary>
internal sealed class ApartRoomFinder(RoomPlan plan)
{
    private readonly RoomBookings booked = plan.Booked;

    private enum Preference
    {
        OwnRoom,
        Reserved,
        Other,
    }

    /// <summary>A room that suits and leaves the raw cost alone, or else one whose only cost is a weighted closure.</summary>
    public RoomShare[]? Best(Booking student, bool evenIfClosed = false)
    {
        var (best, bestRank) = (-1, default((long, Preference, int, bool, bool, int)));
        for (var room = 0; room < plan.Problem.Rooms.Length; room++)
        {
            if (booked.FreeSeats(student, room) < 1)
            {
                continue;
            }

            var cost = booked.CostOf(student, [new RoomShare(room, 1, Apart: true)]);
            var acceptable = cost.Raw == 0
                || (evenIfClosed && booked.At(student.Slot, room).CostOf(student, mixedDurations: 0) == 0);
            if (acceptable && Rank(student, room, cost) is var rank && (best < 0 || rank.CompareTo(bestRank) < 0))
            {
                (best, bestRank) = (room, rank);
            }
        }

        return best < 0 ? null : student.AllIn(best);
    }

    /// <summary>
    /// Lowest is best. A room already in use needs no more invigilators, and an accessible room is saved for those who need
    /// one. Someone alone takes the smallest room; others take one with space for more like them.
    /// </summary>
    private (long Raw, Preference Kind, int Changes, bool Opens, bool WastesAccess, int Misfit) Rank(
        Booking student, int room, RoomCost cost)
    {
        var (details, present) = (plan.Problem.Rooms[room], booked.At(student.Slot, room));
        var kind = present.Bookings.Contains(plan.OwnRooms[student.Exam]!) ? Preference.OwnRoom
            : details.Reserved ? Preference.Reserved
            : Preference.Other;
        var misfit = Math.Abs(details.Capacity - Math.Min(student.MostPeople, plan.Problem.Settings.SmallRoomSeats));
        return (cost.Raw, kind, cost.RoomChanges, present.People == 0, details.Accessible && !student.NeedsAccess, misfit);
    }
}
