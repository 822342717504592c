using System.Runtime.CompilerServices;

namespace ExamPlatform.Solver;

/// <summary>
/// The ways to change a board. Each is told beforehand how much worse it may make things, and says whether it did anything.
/// </summary>
internal sealed class Moves(Board board, Dice dice)
{
    private static readonly int LongestChain = (int)K.Chain;

    private readonly Puzzle puzzle = board.Puzzle;
    private readonly Sitting[] sittings = board.Puzzle.Sittings.All;
    private readonly Places places = board.Places;
    private readonly Spacing spacing = board.Spacing;
    private readonly PriceTable prices = board.Spacing.Prices;
    private readonly Shift[] chain = new Shift[LongestChain];
    private readonly ulong[] unchained = new ulong[board.Puzzle.Conflicts.Words];
    private double price;

    /// <summary>What the last move that was made cost, fines included.</summary>
    public double Price => price;

    /// <summary>
    /// Moves a sitting to any slot that it can afford, all of them judged at once. If there is no room for it there, it may
    /// change places with a sitting of that slot.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Relocate(int sitting, double allowance)
    {
        var from = places.SlotOf[sitting];
        var to = prices.PickAffordable(sitting, from, prices[sitting, from] + allowance + board.Refund(sitting), dice);
        return to >= 0 && Relocate(new Shift(sitting, from, to), allowance);
    }

    /// <summary>
    /// A Kempe chain: a sitting moves, those it clashes with there move the other way, and so on. The chain may stop at any
    /// link, since what it leaves clashing is only fined.
    /// </summary>
    public bool Chain(int sitting, double allowance)
    {
        var open = sittings[sitting].OpenSlots;
        var first = new Shift(sitting, places.SlotOf[sitting], open[dice.Below(open.Length)]);
        if (K.Near > 0)
        {
            var slot = prices.PickAffordable(sitting, first.From, prices[sitting, first.From] + allowance + (K.Near * dice.Exponential() * (prices[sitting, first.From] + allowance)), dice);
            first = first with { To = slot < 0 ? first.From : slot };
        }
        if (first.To == first.From)
        {
            return false;
        }

        chain[0] = first;
        double total = spacing.Price(first, []);
        var (length, bestLength, least) = (1, 0, allowance);
        for (var link = 0; link < length && length < LongestChain; link++)
        {
            var (mover, from, to) = chain[link];
            foreach (var other in places.Among(puzzle.Conflicts.Row(mover), to))
            {
                if (length < LongestChain && sittings[other].IsOpen[from] && !Chained(other, length))
                {
                    chain[length] = new Shift(other, to, from);
                    total += spacing.Price(chain[length], chain.AsSpan(0, length));
                    length++;
                    (bestLength, least) = total <= least ? (length, total) : (bestLength, least);
                }
            }
        }

        price = least;
        return bestLength > 0 && board.Try(chain.AsSpan(0, bestLength), ref price, allowance);
    }

    /// <summary>Moves one of the sitting's parties to another room in its slot.</summary>
    public bool ChangeRoom(int sitting, double allowance)
    {
        var (first, end) = (sittings[sitting].FirstParty, sittings[sitting].EndParty);
        var party = first + dice.Below(end - first);
        var rooms = puzzle.Sittings.Parties[party].Rooms;
        var room = rooms[dice.Below(rooms.Length)];
        if (room == board.Occupancy.RoomOf(party) || dice.Below(2) == 0)
        {
            var slot = places.SlotOf[sitting];
            price = 0;
            return board.Try([new Shift(sitting, slot, slot)], ref price, allowance);
        }

        price = board.Usher.Exchange(party, room, dice);
        if (price > allowance)
        {
            board.Usher.Undo();
            return false;
        }

        board.Usher.Keep();
        return true;
    }

    private bool Relocate(Shift shift, double allowance)
    {
        var alone = price = spacing.Price(shift, []);
        if (board.Try([shift], ref price, allowance))
        {
            return true;
        }

        for (var tries = 0; tries < K.Swaps; tries++)
        {
            var other = places.NextIn(shift.To, dice.Below(sittings.Length));
            if (other < 0 || !sittings[other].IsOpen[shift.From])
            {
                continue;
            }

            var back = new Shift(other, shift.To, shift.From);
            price = alone + spacing.Price(back, [shift]);
            if (price <= allowance + board.Refund(shift.Sitting))
            {
                return board.Try([shift, back], ref price, allowance);
            }
        }

        return false;
    }

    private bool Chained(int sitting, int length)
    {
        foreach (var shift in chain.AsSpan(0, length))
        {
            if (shift.Sitting == sitting)
            {
                return true;
            }
        }

        return false;
    }
}
