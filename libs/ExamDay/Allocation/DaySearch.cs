namespace ExamPlatform.ExamDay;

/// <summary>
/// The search over one day's rooms. It has three phases, since heeding a later part of the <see cref="RoomCost"/> would only
/// restrict the search for an earlier one.
/// </summary>
internal sealed class DaySearch
{
    private const int PatiencePerImprovableExam = 500;
    private const int LeastPatience = 1500;
    private const int PatiencePerExamInEconomy = 30;
    private const int MovesPerCooling = 500;

    // As a share of the temperature for room changes.
    private const double TemperatureOfEconomy = 0.1;

    // In room changes. It keeps the search for fewer changes from scattering the exams over many rooms.
    private const double WeightOfDutyOrRoom = 0.3;

    private readonly RoomBookings booked;
    private readonly Booking[] bookings;
    private readonly RoomCost[] ideals;
    private readonly RoomShare[][] best;
    private readonly List<Booking> improvable = [];
    private RoomCost aboveBest;
    private Phase phase;
    private long sinceGain;

    /// <param name="ideal">What an exam would cost with every room to itself.</param>
    public DaySearch(RoomBookings booked, Booking[] bookings, Func<Booking, RoomCost> ideal)
    {
        (this.booked, this.bookings) = (booked, bookings);
        ideals = [.. bookings.Select(ideal)];
        best = Array.ConvertAll(bookings, booking => booking.Shares);
    }

    private enum Phase
    {
        Splits,
        Changes,
        Economy,
        Finished,
    }

    public bool Finished => phase == Phase.Finished;

    /// <summary>Returns the number of moves tried, which is fewer when there was nothing left to try.</summary>
    public long Advance(RoomMoves moves, Random random, long limit)
    {
        FindImprovable();
        var patience = phase == Phase.Economy ? PatiencePerExamInEconomy : PatiencePerImprovableExam;
        if (improvable.Count == 0 || sinceGain > LeastPatience + (patience * improvable.Count))
        {
            ReturnToBest();
            (phase, sinceGain) = (phase + 1, 0);
            return 0;
        }

        for (var tried = 0; tried < limit; tried++)
        {
            var booking = random.Next(4) > 0 ? improvable[random.Next(improvable.Count)] : bookings[random.Next(bookings.Length)];
            var before = booked.Cost;
            sinceGain++;
            if (moves.Try(booking, withConsecutive: phase != Phase.Splits) && Accepts(booked.Cost - before, random))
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
        var mainDelta = delta.UpToSplits().FirstDifference;
        if (phase == Phase.Splits)
        {
            return mainDelta <= 0 || (aboveBest.UpToSplits() == default && random.NextDouble() < 0.02);
        }

        if (mainDelta != 0)
        {
            return mainDelta < 0;
        }

        var threshold = -temperature * Math.Log(1 - random.NextDouble());
        if (phase == Phase.Changes)
        {
            return delta.RoomChanges + (WeightOfDutyOrRoom * (delta.Duties + delta.Rooms)) <= threshold;
        }

        // An empty seat counts for less than a room, however large that is.
        var largest = booked.Problem.Rooms[booked.Groups.All[0]].Capacity + 1.0;
        var waste = delta.Unevenness + delta.Duties + delta.Rooms + (delta.Seats / largest);
        return delta.RoomChanges == 0 ? waste <= TemperatureOfEconomy * threshold : delta.RoomChanges < 0;
    }

    private RoomCost Heeded(RoomCost cost) => phase switch
    {
        Phase.Splits => cost.UpToSplits(),
        Phase.Changes => cost.UpToChanges(),
        _ => cost,
    };

    private void Keep(RoomCost delta)
    {
        booked.Commit();
        aboveBest += delta;
        if (aboveBest < default(RoomCost))
        {
            sinceGain = Heeded(aboveBest) != default ? 0 : sinceGain;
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
            var mayGain = phase switch
            {
                Phase.Splits => excess.UpToSplits().FirstDifference > 0 || SharesAtACost(booking),
                Phase.Changes => excess.RoomChanges > 0,
                _ => true,
            };
            if (mayGain)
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
