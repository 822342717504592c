namespace ExamPlatform.ExamDay;

/// <summary>
/// The search over one day's rooms. It first lowers the raw cost and the splits with no regard for room changes, which would
/// only restrict it, and then lowers the room changes.
/// </summary>
internal sealed class DaySearch
{
    private const int PatiencePerImprovableExam = 500;
    private const int LeastPatience = 1500;
    private const int MovesPerCooling = 500;

    private readonly RoomBookings booked;
    private readonly Booking[] bookings;
    private readonly RoomCost[] ideals;
    private readonly RoomShare[][] best;
    private readonly List<Booking> improvable = [];
    private RoomCost aboveBest;
    private bool countsChanges;
    private long sinceGain;

    /// <param name="ideal">What an exam would cost with every room to itself.</param>
    public DaySearch(RoomBookings booked, Booking[] bookings, Func<Booking, RoomCost> ideal)
    {
        (this.booked, this.bookings) = (booked, bookings);
        ideals = [.. bookings.Select(ideal)];
        best = Array.ConvertAll(bookings, booking => booking.Shares);
    }

    public bool Finished { get; private set; }

    /// <summary>Returns the number of moves tried, which is fewer when there was nothing left to try.</summary>
    public long Advance(RoomMoves moves, Random random, long limit)
    {
        FindImprovable();
        if (improvable.Count == 0 || sinceGain > LeastPatience + (PatiencePerImprovableExam * improvable.Count))
        {
            ReturnToBest();
            (Finished, countsChanges, sinceGain) = (countsChanges, true, 0);
            return 0;
        }

        for (var tried = 0; tried < limit; tried++)
        {
            var booking = random.Next(4) > 0 ? improvable[random.Next(improvable.Count)] : bookings[random.Next(bookings.Length)];
            var before = booked.Cost;
            sinceGain++;
            if (moves.Try(booking, countsChanges) && Accepts(booked.Cost - before, random))
            {
                Keep(booked.Cost - before);
            }
            else
            {
                booked.UndoTo(0);
            }
        }

        return limit;
    }

    public void ReturnToBest()
    {
        Array.ForEach(bookings, booked.Remove);
        foreach (var (position, booking) in bookings.Index())
        {
            booked.Add(booking, best[position]);
        }

        booked.Commit();
        aboveBest = default;
    }

    private bool Accepts(RoomCost delta, Random random)
    {
        // Coolings start at 1, 2 and 4 in turn, since escaping a local optimum may cost one room change or several.
        var (cooling, step) = Math.DivRem(sinceGain, MovesPerCooling);
        var temperature = (1 << (int)(cooling % 3)) * Math.Pow(1 - ((double)step / MovesPerCooling), 2);
        var mainDelta = delta.WithoutChanges().FirstDifference;
        if (!countsChanges)
        {
            return mainDelta <= 0 || (aboveBest.WithoutChanges() == default && random.NextDouble() < 0.02);
        }

        return mainDelta == 0 ? delta.RoomChanges <= -temperature * Math.Log(1 - random.NextDouble()) : mainDelta < 0;
    }

    private void Keep(RoomCost delta)
    {
        booked.Commit();
        aboveBest += delta;
        if (aboveBest < default(RoomCost))
        {
            sinceGain = countsChanges || aboveBest.WithoutChanges() != default ? 0 : sinceGain;
            aboveBest = default;
            for (var position = 0; position < bookings.Length; position++)
            {
                best[position] = bookings[position].Shares;
            }
        }
    }

    private void FindImprovable()
    {
        improvable.Clear();
        for (var position = 0; position < bookings.Length; position++)
        {
            var booking = bookings[position];
            var excess = booked.CostOf(booking, booking.Shares) - ideals[position];
            if (countsChanges ? excess.RoomChanges > 0 : excess.WithoutChanges().FirstDifference > 0 || SharesAtACost(booking))
            {
                improvable.Add(booking);
            }
        }
    }

    /// <summary>Two exams of each of two lengths make a room cost more, though no one of them is charged for it.</summary>
    private bool SharesAtACost(Booking booking)
    {
        var mixingCosts = booked.Problem.Settings.MixedDurations > 0;
        foreach (var other in booked.At(booking.Slot, booking.Shares[0].Room).Bookings)
        {
            if (other != booking && (other.SharingCost > 0 || (mixingCosts && other.Length != booking.Length)))
            {
                return true;
            }
        }

        return false;
    }
}
