namespace ExamPlatform.ExamDay;

/// <summary>A student who is seated apart in one exam, with their line on its chart.</summary>
internal sealed record ApartStudent(Booking Booking, SeatingChart Chart, int Line)
{
    public int RoomBefore => Chart.Before[Line].Room;

    /// <summary>Those whom the fewest rooms suit come first.</summary>
    public static ApartStudent[] In(RoomPlan plan, SeatingChart[] charts) =>
    [
        .. plan.OwnRooms.OfType<Booking>()
            .Where(own => own.Seats < charts[own.Exam].Seats.Length)
            .SelectMany(own => In(own, charts[own.Exam], plan.Problem))
            .OrderBy(student => (!student.Booking.NeedsAccess, student.Booking.MostPeople)),
    ];

    /// <summary>Links each student's consecutive exams, so that a change of room between them counts.</summary>
    public static void LinkConsecutive(ApartStudent[] students, List<BackToBack> backToBack)
    {
        var bookings = students.ToDictionary(one => (one.Chart.Seats[one.Line].Student, one.Booking.Exam), one => one.Booking);
        foreach (var (student, first, second) in backToBack)
        {
            if (student.SeatedApartIn(first) && student.SeatedApartIn(second))
            {
                bookings[(student.Key, first)].LinkConsecutive(bookings[(student.Key, second)], students: 1);
            }
        }
    }

    private static IEnumerable<ApartStudent> In(Booking own, SeatingChart chart, Problem problem) =>
        from line in Enumerable.Range(0, chart.Seats.Length)
        where chart.IsApart(line)
        let granted = chart.Granted(line)!
        let booking = new Booking(own.Exam, own.Slot, 1)
        {
            Apart = true,
            Minutes = granted.Lengthen(own.Length),
            ExamMinutes = RoomSession.MinutesApart(problem, own.Exam, own.Slot),
            MostPeople = granted.RoomAlone ? 1 : granted.SmallRoom ? problem.Settings.SmallRoomSeats : int.MaxValue,
            NeedsAccess = granted.AccessibleRoom,
        }
        select new ApartStudent(booking, chart, line);
}
