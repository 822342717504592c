namespace ExamPlatform.ExamDay;

/// <summary>Rooms for the students who need to be alone, in a small room or in an accessible one.</summary>
internal static class ApartSeating
{
    public static void Seat(RoomPlan plan, ApartStudent[] students)
    {
        var (booked, finder) = (plan.Booked, new ApartRoomFinder(plan));
        KeepEarlierRooms(plan, students);
        var ownRoomFinder = new RoomFinder(booked);
        var repacker =
            new Repacker(booked, booking => booking.Apart ? finder.Best(booking) : ownRoomFinder.Best(booking, lastResort: true));

        // Where no room could be freed for one student, trying again for the next with the same needs would only take time.
        var hopeless = new HashSet<(int Slot, int MostPeople, bool Access, int Minutes)>();
        var waiting = students.Select(student => student.Booking).Where(booking => booking.Shares.Length == 0);
        foreach (var booking in waiting)
        {
            var need = (booking.Slot, booking.MostPeople, booking.NeedsAccess, booking.Minutes);
            if (finder.Best(booking) is { } shares)
            {
                booked.Add(booking, shares);
            }
            else if (!hopeless.Contains(need) && !repacker.BringIntoOneRoom([booking]))
            {
                hopeless.Add(need);
            }
        }

        // Only now, or a later repacking could trade the cost of a closure for some other change in the raw cost.
        foreach (var booking in waiting)
        {
            booked.Add(booking, finder.Best(booking, evenIfClosed: true) ?? []);
        }

        foreach (var (booking, chart, line) in students)
        {
            var seated = booking.Shares.Length > 0 ? booking : Anywhere(booking, booked, finder);
            plan.SeatedApart.Add(seated);
            chart.Send(line, seated.Shares is [var share] ? share.Room : SeatingChart.Nowhere);
        }
    }

    /// <summary>Books the rooms that the students had before, where those still suit and cost nothing.</summary>
    public static void KeepEarlierRooms(RoomPlan plan, ApartStudent[] students)
    {
        foreach (var student in students.Where(student => student.RoomBefore != SeatingChart.Nowhere))
        {
            var shares = student.Booking.AllIn(student.RoomBefore);
            if (plan.Booked.Fits(student.Booking, shares) && plan.Booked.CostOf(student.Booking, shares).Raw == 0)
            {
                plan.Booked.Add(student.Booking, shares);
            }
        }
    }

    /// <summary>A student whom no room suits still gets a seat, if one is free that takes nothing from anyone else.</summary>
    private static Booking Anywhere(Booking student, RoomBookings booked, ApartRoomFinder finder)
    {
        var unsuited = new Booking(student.Exam, student.Slot, 1)
        {
            Apart = true,
            Minutes = student.Minutes,
            ExamMinutes = student.ExamMinutes,
        };
        booked.Add(unsuited, finder.Best(unsuited, evenIfClosed: true) ?? []);
        return unsuited;
    }
}
