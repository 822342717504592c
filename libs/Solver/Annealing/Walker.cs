namespace ExamPlatform.Solver;

/// <summary>One board under simulated annealing.</summary>
internal sealed class Walker
{
    // For each turn at relocating.
    private const double Chains = 0.15;
    private const double Kicks = 0.05;
    private const double RoomChanges = 0.035;

    private const double ReorderingsPerSitting = 0.4;
    private const int LapsBetweenRecords = 4;
    private const int LandingLaps = 6;

    private readonly Dice dice;
    private readonly Budget budget;
    private readonly Moves moves;
    private readonly SlotOrder slotOrder;
    private readonly Deck deck;
    private readonly Magistrate magistrate;
    private readonly (int Chains, int Kicks, int RoomChanges) turns;
    private bool strict;
    private int laps;

    public Walker(Board start, Dice dice, Budget budget)
    {
        (Board, Best) = (start.Copy(), new Record(start));
        (this.dice, this.budget) = (dice, budget);
        moves = new Moves(Board, dice);
        slotOrder = new SlotOrder(Board, dice);
        magistrate = new Magistrate(Board, dice);
        deck = new Deck(Board);
        deck.Deal(dice);
        var (cards, rooms) = (deck.Cards.Length, Board.Puzzle.Halls.Capacities.Length);
        turns = ((int)(cards * Chains), (int)(cards * Kicks), rooms > 1 ? (int)Math.Ceiling(cards * RoomChanges) : 0);
    }

    public Board Board { get; }

    public Record Best { get; }

    public int MovesPerLap => deck.Cards.Length + turns.Chains + turns.Kicks + turns.RoomChanges;

    /// <summary>Cost and fines, smoothed over the last laps, since at any one moment they are mostly heat.</summary>
    public double Score { get; private set; }

    public void Lap(double heat, double progress)
    {
        Board.Loads.Heat = strict ? 0 : heat;
        Play(heat);
        var sound = strict ? Board.Inspect(1, 0, dice) == 0 : magistrate.Judge(heat, progress, laps);
        if (++laps % LapsBetweenRecords == 0 && sound)
        {
            Best.Offer(Board, Standing.Of(Board, Best.Standing.Unplaced));
        }

        if (laps % Magistrate.LapsBetweenEasing == 0)
        {
            slotOrder.Shuffle((int)(ReorderingsPerSitting * Board.Puzzle.Sittings.Count), heat);
            deck.Deal(dice);
            Score += (Board.Add().WithFines - Score) / Math.Min(4, laps / Magistrate.LapsBetweenEasing);
        }
    }

    /// <summary>From now on walks from a sound board, with fines so high that it stays sound.</summary>
    public void Restrain(Board sound)
    {
        Board.CopyFrom(sound);
        Board.Ease(0, Audit.DearestFine / 2, dice);
        strict = true;
    }

    /// <summary>Cools the board quickly and mends it. True if it then breaks no hard rule.</summary>
    public bool Land(double heat, Func<bool> giveUp)
    {
        for (var lap = 1; lap <= LandingLaps && !giveUp(); lap++)
        {
            var falling = heat * (LandingLaps - lap) / LandingLaps;
            Board.Loads.Heat = strict ? 0 : falling;
            Play(falling);
            Board.Inspect(0.3, heat, dice);
        }

        Board.Loads.Heat = 0;
        var mender = new Mender(Board, dice, budget);
        for (var fine = heat + 1; !mender.Mend(fine, patience: 20, giveUp); Board.Ease(1, fine *= 3, dice))
        {
            if (giveUp() || fine > Audit.DearestFine / 16)
            {
                return false;
            }
        }

        return true;
    }

    public void CopyFrom(Walker other)
    {
        Board.CopyFrom(other.Board);
        magistrate.CopyFrom(other.magistrate);
        (Score, strict) = (other.Score, other.strict);
    }

    private void Play(double heat)
    {
        var cards = deck.Cards;
        foreach (var sitting in cards)
        {
            deck.Record(sitting, moves.Relocate(sitting, heat * dice.Exponential()));
        }

        for (var turn = 0; turn < turns.Chains; turn++)
        {
            moves.Chain(cards[dice.Below(cards.Length)], heat * dice.Exponential());
        }

        for (var turn = 0; turn < turns.Kicks; turn++)
        {
            moves.Kick(cards[dice.Below(cards.Length)], heat * dice.Exponential());
        }

        for (var turn = 0; turn < turns.RoomChanges; turn++)
        {
            moves.ChangeRoom(cards[dice.Below(cards.Length)], heat * dice.Exponential());
        }

        budget.Count(MovesPerLap);
    }
}
