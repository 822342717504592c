using ExamPlatform.ExamDay.Booking;

namespace ExamPlatform.ExamDay.Allocation;

/// <summary>
/// One day's rooms have no bearing on another's, so each day is searched on its own and keeps its own best. The days take
/// turns, so that a search cut short has served them all.
/// </summary>
internal static class RoomSearch
{
    private const int MovesPerTurn = 32;

    public static void Run(RoomPlan plan, RoomOptions options, Func<bool> stopped)
    {
        var book = plan.Book;
        Party[] movable = [.. plan.Halls.OfType<Party>().Where(party => !party.Pinned && party.Shares.Length > 0)];
        if (book.Groups.All.Length == 0)
        {
            return;
        }

        var given = Array.ConvertAll(movable, party => party.Shares);
        var dayOf = Days(book);
        var ideal = Ideals(plan.Problem);
        DaySearch[] days = [.. movable.GroupBy(party => dayOf[party.Slot], (_, day) => new DaySearch(book, [.. day], ideal))];
        var random = new Random(options.Seed.GetHashCode());
        var moves = new RoomMoves(book, random);
        var turns = new Queue<DaySearch>(days);
        var left = options.Moves ?? long.MaxValue;
        while (left > 0 && !stopped() && turns.TryDequeue(out var day))
        {
            left -= day.Advance(moves, random, Math.Min(left, MovesPerTurn));
            if (!day.Finished)
            {
                turns.Enqueue(day);
            }
        }

        Array.ForEach(days, day => day.ReturnToBest());
        Tidy(book, movable, given);
    }

    /// <summary>Takes back the moves that gained nothing, and fills the rooms of each split exam largest first.</summary>
    private static void Tidy(RoomBook book, Party[] parties, RoomShare[][] given)
    {
        foreach (var (party, shares) in parties.Zip(given).Where(pair => pair.First.Shares != pair.Second))
        {
            SwitchUnlessWorse(book, party, () => book.Fits(party, shares) ? shares : null);
        }

        var finder = new RoomFinder(book);
        var split = Array.FindAll(parties, party => party.Shares.Length > 1);
        Array.ForEach(split, party => SwitchUnlessWorse(book, party, () => finder.Best(party)));
        finder.Refill(split);
    }

    private static void SwitchUnlessWorse(RoomBook book, Party party, Func<RoomShare[]?> choose)
    {
        var before = book.Cost;
        book.Lift(party);
        book.Put(party, choose() ?? []);
        if (party.Shares.Length == 0 || party.SeatsBooked != party.Seats || book.Cost > before)
        {
            book.UndoTo(0);
        }

        book.Commit();
    }

    private static Func<Party, RoomCost> Ideals(Problem problem)
    {
        var empty = new RoomBook(problem);
        var finder = new RoomFinder(empty);
        return party =>
        {
            var alone = new Party(party.Exam, party.Slot, party.Seats) { Minutes = party.Minutes, Oversize = party.Oversize };
            return finder.Best(alone, lastResort: true) is { } shares ? empty.Charge(alone, shares) : default;
        };
    }

    /// <summary>For each slot, its day. Days that a sitting could run across count as one.</summary>
    private static int[] Days(RoomBook book)
    {
        var days = Array.ConvertAll(book.Problem.Slots, slot => slot.Day);
        for (var slot = 0; slot < days.Length; slot++)
        {
            foreach (var other in book.Starts.Near(slot).Append(book.Starts.Of(slot)))
            {
                days.AsSpan().Replace(days[other], days[slot]);
            }
        }

        return days;
    }
}
