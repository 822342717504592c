using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Allocation;

/// <summary>
/// The search over one day's rooms. It first lowers the raw cost and the splits with no regard for room changes, which would
/// only hem it in, and then lowers the room changes.
/// </summary>
internal sealed class DaySearch
{
    private const int PatiencePerTroubledExam = 500;
    private const int LeastPatience = 1500;
    private const int MovesPerCooling = 500;

    private readonly RoomBook book;
    private readonly Party[] parties;
    private readonly RoomCost[] ideals;
    private readonly RoomShare[][] best;
    private readonly List<Party> troubled = [];
    private RoomCost aboveBest;
    private bool countsChanges;
    private long sinceGain;

    /// <param name="ideal">What an exam would cost with every room to itself.</param>
    public DaySearch(RoomBook book, Party[] parties, Func<Party, RoomCost> ideal)
    {
        (this.book, this.parties) = (book, parties);
        ideals = [.. parties.Select(ideal)];
        best = Array.ConvertAll(parties, party => party.Shares);
    }

    public bool Finished { get; private set; }

    /// <summary>Returns the number of moves tried, which is fewer when there was nothing left to try.</summary>
    public long Advance(RoomMoves moves, Random random, long limit)
    {
        FindTroubled();
        if (troubled.Count == 0 || sinceGain > LeastPatience + (PatiencePerTroubledExam * troubled.Count))
        {
            ReturnToBest();
            (Finished, countsChanges, sinceGain) = (countsChanges, true, 0);
            return 0;
        }

        for (var tried = 0; tried < limit; tried++)
        {
            var party = random.Next(4) > 0 ? troubled[random.Next(troubled.Count)] : parties[random.Next(parties.Length)];
            var before = book.Cost;
            sinceGain++;
            if (moves.Try(party, countsChanges) && Accepts(book.Cost - before, random))
            {
                Keep(book.Cost - before);
            }
            else
            {
                book.UndoTo(0);
            }
        }

        return limit;
    }

    public void ReturnToBest()
    {
        Array.ForEach(parties, book.Lift);
        foreach (var (position, party) in parties.Index())
        {
            book.Put(party, best[position]);
        }

        book.Commit();
        aboveBest = default;
    }

    private bool Accepts(RoomCost rise, Random random)
    {
        // Coolings begin mild, warm and hot in turn, since the links to be broken may be of one student or of many.
        var (cooling, step) = Math.DivRem(sinceGain, MovesPerCooling);
        var heat = (1 << (int)(cooling % 3)) * Math.Pow(1 - ((double)step / MovesPerCooling), 2);
        var weightier = rise.WithoutChanges().Leading;
        if (!countsChanges)
        {
            return weightier <= 0 || (aboveBest.WithoutChanges() == default && random.NextDouble() < 0.02);
        }

        return weightier == 0 ? rise.RoomChanges <= -heat * Math.Log(1 - random.NextDouble()) : weightier < 0;
    }

    private void Keep(RoomCost rise)
    {
        book.Commit();
        aboveBest += rise;
        if (aboveBest < default(RoomCost))
        {
            sinceGain = countsChanges || aboveBest.WithoutChanges() != default ? 0 : sinceGain;
            aboveBest = default;
            for (var position = 0; position < parties.Length; position++)
            {
                best[position] = parties[position].Shares;
            }
        }
    }

    private void FindTroubled()
    {
        troubled.Clear();
        for (var position = 0; position < parties.Length; position++)
        {
            var party = parties[position];
            var excess = book.Charge(party, party.Shares) - ideals[position];
            if (countsChanges ? excess.RoomChanges > 0 : excess.WithoutChanges().Leading > 0 || SharesAtACost(party))
            {
                troubled.Add(party);
            }
        }
    }

    /// <summary>Two exams of each of two lengths make a room cost more, though no one of them is charged for it.</summary>
    private bool SharesAtACost(Party party)
    {
        var mixingCosts = book.Problem.Settings.MixedDurations > 0;
        foreach (var other in book.At(party.Slot, party.Shares[0].Room).Parties)
        {
            if (other != party && (other.SharingCost > 0 || (mixingCosts && other.Length != party.Length)))
            {
                return true;
            }
        }

        return false;
    }
}
