using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Seating;

/// <summary>A student who is seated apart in one exam, with their line on its chart.</summary>
internal sealed record ApartStudent(Party Party, SeatingChart Chart, int Line)
{
    public int RoomBefore => Chart.Before[Line].Room;

    /// <summary>Those whom the fewest rooms suit come first.</summary>
    public static ApartStudent[] In(RoomPlan plan, SeatingChart[] charts) =>
    [
        .. plan.Halls.OfType<Party>()
            .Where(hall => hall.Seats < charts[hall.Exam].Seats.Length)
            .SelectMany(hall => In(hall, charts[hall.Exam], plan.Problem.Settings))
            .OrderBy(student => (!student.Party.NeedsAccess, student.Party.Crowd)),
    ];

    /// <summary>Links each student's consecutive exams, so that a change of room between them counts.</summary>
    public static void Introduce(ApartStudent[] students, List<BackToBack> backToBack)
    {
        var parties = students.ToDictionary(one => (one.Chart.Seats[one.Line].Student, one.Party.Exam), one => one.Party);
        foreach (var (student, first, second) in backToBack)
        {
            if (student.SeatedApartIn(first) && student.SeatedApartIn(second))
            {
                parties[(student.Key, first)].Adjoin(parties[(student.Key, second)], students: 1);
            }
        }
    }

    private static IEnumerable<ApartStudent> In(Party hall, SeatingChart chart, Settings settings) =>
        from line in Enumerable.Range(0, chart.Seats.Length)
        where chart.IsApart(line)
        let granted = chart.Granted(line)!
        let party = new Party(hall.Exam, hall.Slot, 1)
        {
            Apart = true,
            Minutes = granted.Lengthen(hall.Length),
            Crowd = granted.RoomAlone ? 1 : granted.SmallRoom ? settings.SmallRoomSeats : int.MaxValue,
            NeedsAccess = granted.AccessibleRoom,
        }
        select new ApartStudent(party, chart, line);
}
