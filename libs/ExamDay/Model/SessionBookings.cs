namespace ExamPlatform.ExamDay;

/// <summary>Who is in one room from one start.</summary>
internal sealed class SessionBookings
{
    public List<Booking> Bookings { get; } = [];

    public int People { get; private set; }

    /// <summary>How long the room is taken.</summary>
    public int Minutes { get; private set; }

    public void Admit(Booking booking, int seats)
    {
        Bookings.Add(booking);
        People += seats;
        Minutes = Math.Max(Minutes, booking.Minutes);
    }

    public void Release(Booking booking, int seats)
    {
        Bookings.Remove(booking);
        People -= seats;
        Minutes = 0;
        foreach (var other in Bookings)
        {
            Minutes = Math.Max(Minutes, other.Minutes);
        }
    }

    /// <summary>The seats left for a newcomer; negative when it may not come in at all.</summary>
    public int FreeSeats(Booking booking, int capacity)
    {
        var limit = Math.Min(capacity, booking.MostPeople);
        foreach (var other in Bookings)
        {
            if (other.Excludes(booking))
            {
                return -1;
            }

            limit = Math.Min(limit, other.MostPeople);
        }

        return limit - People;
    }

    /// <summary>What the booking adds to the raw cost by sharing with the others, whether or not it has come in yet.</summary>
    public long CostOf(Booking booking, int mixedDurations)
    {
        bool otherExam = false, ownLength = false, otherLength = false;
        var cost = 0L;
        foreach (var other in Bookings)
        {
            if (other == booking)
            {
                continue;
            }

            otherExam |= other.Exam != booking.Exam;
            if (!other.Apart && !booking.Apart)
            {
                ownLength |= other.Length == booking.Length;
                otherLength |= other.Length != booking.Length;
            }

            if (other.SharingCost > 0 && other.Exam != booking.Exam && !AlreadyShares(other, booking))
            {
                cost += other.SharingCost;
            }
        }

        return cost + (otherExam ? booking.SharingCost : 0) + (otherLength && !ownLength ? mixedDurations : 0);
    }

    private bool AlreadyShares(Booking host, Booking besides) =>
        Bookings.Exists(other => other != besides && other.Exam != host.Exam);
}
