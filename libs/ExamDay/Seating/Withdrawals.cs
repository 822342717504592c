namespace ExamPlatform.ExamDay;

/// <summary>
/// When a student leaves a split exam, the seat given up has to be theirs. Taken from another of its rooms, it would send
/// somebody across to fill the gap.
/// </summary>
internal static class Withdrawals
{
    public static void LeaveTheirSeats(RoomPlan plan, SeatingChart[] charts)
    {
        foreach (var own in plan.OwnRooms)
        {
            if (own is { Shares.Length: > 1 } && charts[own.Exam].SomeoneLeft)
            {
                Redivide(plan.Booked, own, charts[own.Exam]);
            }
        }
    }

    /// <summary>Every room keeps a seat, so that the exam's rooms, and with them the raw cost, stay as they are.</summary>
    private static void Redivide(RoomBookings booked, Booking own, SeatingChart chart)
    {
        var shares = own.Shares;
        booked.Remove(own);
        var seats = Array.ConvertAll(shares, share => share.Seats);
        var wanted = Array.ConvertAll(shares, share =>
        {
            var staying = chart.Before.Where((seat, line) => seat.Room == share.Room && !chart.IsApart(line)).Count();
            return Math.Clamp(staying, 1, Math.Max(1, Math.Max(share.Seats, booked.FreeSeats(own, share.Room))));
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

        booked.Add(own, [.. shares.Select((share, position) => share with { Seats = seats[position] })]);
    }
}
