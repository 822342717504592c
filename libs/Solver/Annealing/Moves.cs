using System.Runtime.CompilerServices;

namespace ExamPlatform.Solver;

/// <summary>
/// The ways to change a board. Each is told beforehand how much worse it may make things, and says whether it did anything.
/// </summary>
internal sealed class Moves(Board board, Dice dice)
{
    private const int LongestChain = 6;
    private const int PartnersTried = 2;

    // Asking others to make way is slow and seldom works, so only one move in this many that find no room does it.
    private const int OddsOfAsking = 9;

    private readonly Puzzle puzzle = board.Puzzle;
    private readonly Sitting[] sittings = board.Puzzle.Sittings.All;
    private readonly Places places = board.Places;
    private readonly Spacing spacing = board.Spacing;
    private readonly PriceTable prices = board.Spacing.Prices;
    private readonly Shift[] chain = new Shift[LongestChain];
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
        if (Reach(sitting, allowance) is not { } first)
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

    /// <summary>A sitting moves, and one that it clashes with there goes to any slot that the two of them can afford.</summary>
    public bool Kick(int sitting, double allowance)
    {
        if (Reach(sitting, allowance) is not { } first)
        {
            return false;
        }

        var clashing = places.Among(puzzle.Conflicts.Row(sitting), first.To);
        if (!clashing.MoveNext())
        {
            return false;
        }

        var kicked = clashing.Current;
        var alone = spacing.Price(first, []);
        var relief = -spacing.Price(new Shift(kicked, first.To, puzzle.Nowhere), [first]);
        var slot = prices.PickAffordable(kicked, first.To, allowance + relief - alone, dice);
        if (slot < 0)
        {
            return false;
        }

        var second = new Shift(kicked, first.To, slot);
        price = alone + spacing.Price(second, [first]);
        return price <= allowance && board.Try([first, second], ref price, allowance);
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
        var asking = dice.Below(OddsOfAsking) == 0;
        if ((asking || board.MayAfford(shift, allowance - price)) && board.Try([shift], ref price, allowance))
        {
            return true;
        }

        for (var tries = 0; tries < PartnersTried && dice.Below(4) > 0; tries++)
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

    /// <summary>A slot that is a little too dear as things stand, but may not be once others make way.</summary>
    private Shift? Reach(int sitting, double allowance)
    {
        var from = places.SlotOf[sitting];
        var stretch = dice.Exponential() * (puzzle.Stakes[sitting] + (2 * allowance));
        var to = prices.PickAffordable(sitting, from, prices[sitting, from] + allowance + stretch, dice);
        return to < 0 ? null : new Shift(sitting, from, to);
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
