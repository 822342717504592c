using ExamPlatform.ExamDay.Allocation;
using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Seating;

/// <summary>Rooms for the students who need to be alone, in a small room or in an accessible one.</summary>
internal static class ApartSeating
{
    public static void Seat(RoomPlan plan, ApartStudent[] students)
    {
        var (book, finder) = (plan.Book, new ApartRoomFinder(plan));
        KeepEarlierRooms(plan, students);
        var hallFinder = new RoomFinder(book);
        var repacker = new Repacker(book, party => party.Apart ? finder.Best(party) : hallFinder.Best(party, lastResort: true));

        // Where no room could be freed for one student, trying again for the next with the same needs would only take time.
        var hopeless = new HashSet<(int Slot, int Crowd, bool Access, int Minutes)>();
        var waiting = students.Select(student => student.Party).Where(party => party.Shares.Length == 0);
        foreach (var party in waiting)
        {
            var need = (party.Slot, party.Crowd, party.NeedsAccess, party.Minutes);
            if (finder.Best(party) is { } shares)
            {
                book.Put(party, shares);
            }
            else if (!hopeless.Contains(need) && !repacker.BringIntoOneRoom([party]))
            {
                hopeless.Add(need);
            }
        }

        // Only now, or a later reshuffle could trade the price of a closure for some other change in the raw cost.
        foreach (var party in waiting)
        {
            book.Put(party, finder.Best(party, evenIfClosed: true) ?? []);
        }

        foreach (var (party, chart, line) in students)
        {
            var seated = party.Shares.Length > 0 ? party : Anywhere(party, book, finder);
            plan.SeatedApart.Add(seated);
            chart.Send(line, seated.Shares is [var share] ? share.Room : SeatingChart.Nowhere);
        }
    }

    /// <summary>Books the rooms that the students had before, where those still suit and cost nothing.</summary>
    public static void KeepEarlierRooms(RoomPlan plan, ApartStudent[] students)
    {
        foreach (var student in students.Where(student => student.RoomBefore != SeatingChart.Nowhere))
        {
            var shares = student.Party.AllIn(student.RoomBefore);
            if (plan.Book.Fits(student.Party, shares) && plan.Book.Charge(student.Party, shares).Raw == 0)
            {
                plan.Book.Put(student.Party, shares);
            }
        }
    }

    /// <summary>A student whom no room suits still gets a seat, if one is free that takes nothing from anyone else.</summary>
    private static Party Anywhere(Party student, RoomBook book, ApartRoomFinder finder)
    {
        var unsuited = new Party(student.Exam, student.Slot, 1) { Apart = true, Minutes = student.Minutes };
        book.Put(unsuited, finder.Best(unsuited, evenIfClosed: true) ?? []);
        return unsuited;
    }
}
