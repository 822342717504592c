using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Seating;

/// <summary>
/// When a student leaves a split exam, the seat given up has to be theirs. Taken from another of its rooms, it would send
/// somebody across to fill the gap.
/// </summary>
internal static class Withdrawals
{
    public static void LeaveTheirSeats(RoomPlan plan, SeatingChart[] charts)
    {
        foreach (var hall in plan.Halls)
        {
            if (hall is { Shares.Length: > 1 } && charts[hall.Exam].SomeoneLeft)
            {
                Redivide(plan.Book, hall, charts[hall.Exam]);
            }
        }
    }

    /// <summary>Every room keeps a seat, so that the exam's rooms, and with them the raw cost, stay as they are.</summary>
    private static void Redivide(RoomBook book, Party hall, SeatingChart chart)
    {
        var shares = hall.Shares;
        book.Lift(hall);
        var seats = Array.ConvertAll(shares, share => share.Seats);
        var wanted = Array.ConvertAll(shares, share =>
        {
            var staying = chart.Before.Where((seat, line) => seat.Room == share.Room && !chart.IsApart(line)).Count();
            return Math.Clamp(staying, 1, Math.Max(1, Math.Max(share.Seats, book.Space(hall, share.Room))));
        });
        for (var to = 0; to < seats.Length; to++)
        {
            for (var from = 0; from < seats.Length; from++)
            {
                var moved = Math.Max(0, Math.Min(wanted[to] - seats[to], seats[from] - wanted[from]));
                seats[to] += moved;
                seats[from] -= moved;
            }
        }

        book.Put(hall, [.. shares.Select((share, position) => share with { Seats = seats[position] })]);
    }
}
