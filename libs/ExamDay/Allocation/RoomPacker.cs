namespace ExamPlatform.ExamDay;

/// <summary>
/// Packs the exams of one start into few rooms, by first fit decreasing: the largest exam goes first, a room is opened only when
/// none in use has space, and that room is the largest. Each roomful then moves to the smallest room that holds it.
/// </summary>
internal sealed class RoomPacker(RoomBookings booked)
{
    private readonly RoomFinder finder = new(booked);

    /// <summary>Keeps only what lowers the cost.</summary>
    /// <param name="bookings">Those of one start that may move.</param>
    public void Pack(Booking[] bookings)
    {
        Booking[] largestFirst = [.. bookings.OrderByDescending(booking => booking.Seats)];
        var unlinked = Array.FindAll(largestFirst, booking => booking.Consecutive.Count == 0);
        Repack(largestFirst, bookings[0].Slot);
        if (unlinked.Length < bookings.Length)
        {
            Repack(unlinked, bookings[0].Slot);
        }

        Repack([], bookings[0].Slot);
    }

    private void Repack(Booking[] bookings, int slot)
    {
        var before = booked.Cost;
        var seated = Refill(bookings);
        if (seated)
        {
            Downsize(slot);
        }

        if (!seated || !(booked.Cost < before))
        {
            booked.UndoTo(0);
        }

        booked.Commit();
    }

    private bool Refill(Booking[] bookings)
    {
        Array.ForEach(bookings, booked.Remove);
        foreach (var booking in bookings)
        {
            booked.Add(booking, finder.Best(booking, lastResort: true, openLargest: true) ?? []);
        }

        return Array.TrueForAll(bookings, booking => booking.Shares.Length > 0);
    }

    private void Downsize(int slot)
    {
        foreach (var room in booked.Groups.All.Reverse())
        {
            Booking[] present = [.. booked.At(slot, room).Bookings];
            if (present.Length > 0 && present.All(booking => booking is { Pinned: false, Shares.Length: 1 }))
            {
                MoveToSmaller(present, room);
            }
        }
    }

    private void MoveToSmaller(Booking[] roomful, int from)
    {
        var (rooms, people) = (booked.Problem.Rooms, booked.At(roomful[0].Slot, from).People);
        foreach (var room in booked.Groups.All.Reverse().TakeWhile(room => rooms[room].Capacity < rooms[from].Capacity))
        {
            var (mark, before) = (booked.Mark, booked.Cost);
            if (booked.EmptySeats(roomful[0].Slot, room) >= people && roomful.All(booking => MoveTo(booking, room))
                && booked.Cost < before)
            {
                return;
            }

            booked.UndoTo(mark);
        }
    }

    private bool MoveTo(Booking booking, int room)
    {
        booked.Remove(booking);
        booked.Add(booking, booked.FreeSeats(booking, room) >= booking.Seats ? booking.AllIn(room) : []);
        return booking.Shares.Length > 0;
    }
}
