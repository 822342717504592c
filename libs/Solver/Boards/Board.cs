using System.Runtime.CompilerServices;

namespace ExamPlatform.Solver;

/// <summary>
/// A timetable being worked on. It may break hard rules, at a price: each possible breach has its own fine, which goes up
/// while it is broken and eases while it holds. Fines thus settle near what each rule is really worth, and a large exam can
/// step over small ones that will find it easy to get out of the way.
/// </summary>
internal sealed class Board
{
    private readonly SeatLimit seatLimit;
    private readonly bool hasRooms;

    public Board(Puzzle puzzle)
    {
        Puzzle = puzzle;
        Places = new Places(puzzle);
        Spacing = new Spacing(puzzle, Places);
        Loads = new Loads(puzzle, Places);
        Occupancy = new Occupancy(puzzle);
        Usher = new Usher(puzzle, Occupancy);
        Audit = new Audit(puzzle.Sittings.Count);
        seatLimit = new SeatLimit(puzzle, Places);
        hasRooms = puzzle.Sittings.Parties.Length > 0 || puzzle.Problem.Settings.SeatLimit is not null;
    }

    public Puzzle Puzzle { get; }

    public Places Places { get; }

    public Spacing Spacing { get; }

    public Loads Loads { get; }

    public Occupancy Occupancy { get; }

    public Usher Usher { get; }

    /// <summary>The findings of the last <see cref="Inspect"/>.</summary>
    public Audit Audit { get; }

    public bool IsPlaced(int sitting) => Places.SlotOf[sitting] != Puzzle.Nowhere;

    /// <summary>The most that moving a placed sitting could save beyond what the price table shows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Refund(int sitting) =>
        (hasRooms ? Usher.Refund(sitting) + seatLimit.Refund(sitting, Places.SlotOf[sitting]) : 0)
        + (Loads.AnyWeighted ? Loads.Refund(sitting) : 0);

    /// <summary>A quick look at whether one move to another slot fits the allowance, if no one there makes way.</summary>
    public bool MayAfford(Shift shift, double allowance)
    {
        if (!hasRooms || Loads.AnyWeighted)
        {
            return true;
        }

        allowance -= seatLimit.Price(shift);
        return -Usher.Refund(shift.Sitting) <= allowance && Usher.Estimate(shift.Sitting, shift.To) <= allowance;
    }

    /// <summary>
    /// Makes the moves if they cost no more than the allowance, and then adds what they cost beyond the price table to
    /// <paramref name="price"/>. The costly checks come last, since most moves never reach them.
    /// </summary>
    public bool Try(ReadOnlySpan<Shift> shifts, ref double price, double allowance, bool keepRooms = false)
    {
        var full = price + Rehearse(shifts, allowance - price, keepRooms);
        if (full <= allowance || Loads.AnyWeighted)
        {
            full += Loads.Price(shifts);
        }

        if (full > allowance)
        {
            Abandon(shifts);
            return false;
        }

        price = full;
        Usher.Keep();
        foreach (var (sitting, _, to) in shifts)
        {
            Spacing.Move(sitting, to);
        }

        return true;
    }

    /// <summary>The whole price of one move, which is not made.</summary>
    public double Quote(Shift shift, double allowance)
    {
        var price = Spacing.Price(shift, []) + Loads.Price([shift]);
        price += Rehearse([shift], allowance - price);
        Abandon([shift]);
        return price;
    }

    /// <summary>Makes a move as <see cref="Quote"/> priced it with the same allowance.</summary>
    public void Make(Shift shift, double allowance = double.PositiveInfinity)
    {
        Rehearse([shift], allowance - Spacing.Price(shift, []) - Loads.Price([shift]));
        Usher.Keep();
        Spacing.Move(shift.Sitting, shift.To);
    }

    /// <summary>Places an unplaced sitting with its parties in the given rooms; one given -1 takes its cheapest.</summary>
    public void Place(int sitting, int slot, Func<int, int> roomOf)
    {
        var placed = Puzzle.Sittings.All[sitting];
        var parties = Enumerable.Range(placed.FirstParty, placed.EndParty - placed.FirstParty).ToArray();
        var incomplete = parties.Where(party => roomOf(party) < 0).Select(party => Puzzle.Sittings.Parties[party].Exam).ToArray();
        foreach (var party in parties)
        {
            _ = incomplete.Contains(Puzzle.Sittings.Parties[party].Exam)
                ? Usher.SeatCheapest(party, slot)
                : Usher.Seat(party, slot, roomOf(party));
        }

        Usher.Keep();
        seatLimit.Move(sitting, Puzzle.Nowhere, slot);
        Spacing.Move(sitting, slot);
    }

    public void Remove(int sitting) => Make(new Shift(sitting, Places.SlotOf[sitting], Puzzle.Nowhere));

    /// <summary>Counts the breaches and raises their fines; see <see cref="Audit.Begin"/>.</summary>
    public int Inspect(double share, double scale, Dice dice)
    {
        Audit.Begin(share, scale);
        Spacing.Inspect(Audit, dice);
        seatLimit.Inspect(Audit);
        Occupancy.Inspect(Audit);
        Loads.Inspect(Audit);
        return Audit.Breaches;
    }

    /// <summary>Keeps the given share of every fine, but leaves none below the least.</summary>
    public void Ease(double kept, double least, Dice dice)
    {
        Spacing.Ease(kept, least, dice);
        seatLimit.Ease(kept, least);
        Occupancy.Ease(kept, least);
        Loads.Ease(kept, Math.Max(least, Puzzle.Gaps.Largest));
    }

    public Total Add() => Spacing.Add() + seatLimit.Add() + Occupancy.Add() + Loads.Add();

    public Board Copy()
    {
        var copy = new Board(Puzzle);
        copy.CopyFrom(this);
        return copy;
    }

    public void CopyFrom(Board other)
    {
        Places.CopyFrom(other.Places);
        Spacing.CopyFrom(other.Spacing);
        seatLimit.CopyFrom(other.seatLimit);
        Occupancy.CopyFrom(other.Occupancy);
        Loads.CopyFrom(other.Loads);
    }

    private double Rehearse(ReadOnlySpan<Shift> shifts, double allowance, bool keepRooms = false)
    {
        var price = 0.0;
        foreach (var (sitting, from, to) in hasRooms ? shifts : [])
        {
            price += seatLimit.Move(sitting, from, to);
        }

        return !hasRooms ? 0 : price + (keepRooms ? Usher.Transfer(shifts) : Usher.Reseat(shifts, allowance - price));
    }

    private void Abandon(ReadOnlySpan<Shift> shifts)
    {
        Usher.Undo();
        foreach (var (sitting, from, to) in hasRooms ? shifts : [])
        {
            seatLimit.Move(sitting, to, from);
        }
    }
}

internal readonly record struct Shift(int Sitting, int From, int To);

/// <summary>The raw cost of a board, and the fines for the hard rules that it breaks.</summary>
internal readonly record struct Total(long Cost, double Fines)
{
    public double WithFines => Cost + Fines;

    public static Total operator +(Total first, Total second) => new(first.Cost + second.Cost, first.Fines + second.Fines);
}
