using System.Runtime.CompilerServices;

namespace ExamPlatform.Solver;

/// <summary>One board under simulated annealing.</summary>
internal sealed class Walker
{
    private static readonly int LapsBetweenEasing = (int)K.Laps;

    private readonly Moves moves;
    private readonly SlotOrder slotOrder;
    private readonly Deck deck;
    private readonly Mender mender;
    private readonly Budget budget;
    private readonly bool choiceOfRooms;
    private int laps;
    private double lastHeat;
    private double lastSound;

    public Walker(Board start, Dice dice, Budget budget)
    {
        (Board, Best) = (start.Copy(), new Record(start));
        (Dice, this.budget) = (dice, budget);
        moves = new Moves(Board, dice);
        slotOrder = new SlotOrder(Board, dice);
        deck = new Deck(Board);
        mender = new Mender(Board, dice, budget);
        choiceOfRooms = Board.Puzzle.Halls.Capacities.Length > 1;
        deck.Deal(dice);
    }

    public Board Board { get; }

    public Record Best { get; }

    public Dice Dice { get; }

    public int MovesPerLap => (int)(deck.Cards.Length * (1 + K.Chains + K.Kicks + (choiceOfRooms ? K.Rooms : 0)));

    /// <summary>Cost and fines, smoothed over the last laps, since at any one moment they are mostly heat.</summary>
    public double Score { get; private set; }

    public void CopyFrom(Walker other)
    {
        Board.CopyFrom(other.Board);
        (Score, lastHeat, lastSound) = (other.Score, other.lastHeat, other.lastSound);
    }

    public long Made, ChainsMade;

    /// <summary>Plays through the deck once, and adjusts the fines to what is broken at the end of it.</summary>
    public void Lap(double heat, double progress)
    {
        Board.Loads.Heat = heat;
        Play(heat);
        if (laps % 16 == 0) slotOrder.Shuffle((int)(K.Order * Board.Puzzle.Sittings.Count), heat);
        var reckoning = ++laps % LapsBetweenEasing == 0;
        var strictness = Math.Pow(progress, K.Ramp);
        var urgency = Math.Exp(K.Urge * Math.Max(0, progress - Math.Max(lastSound, 1 - K.Tail)));
        if (Board.Inspect(Math.Min(1, K.Grow * urgency), heat * K.Step, Dice) == 0 && Board.Loads.AllHeeded)
        {
            lastSound = progress;
            if (laps % 4 == 0)
            {
                Best.Offer(Board, (Best.Standing.Unplaced, Board.Add().Cost));
            }
        }

        if (reckoning)
        {
            var easing = K.Ease * Math.Pow(K.EaseEnd, progress) * Math.Clamp((1 - progress - K.Still) / K.Tail, 0, 1);
            var cooled = lastHeat > 0 ? Math.Pow(heat / lastHeat, K.Follow * Math.Max(0, 1 - progress - K.Still)) : 1; lastHeat = heat;
            Board.Ease(cooled * Math.Exp(-easing * LapsBetweenEasing), heat * (K.Least + (K.LeastEnd * strictness)), Dice);
            deck.Deal(Dice);
            var now = Board.Add().WithFines;
            Score += (now - Score) / Math.Min(K.Smooth, laps / LapsBetweenEasing);
        }
    }

    /// <summary>Mends the board and lets it sink to the bottom of its valley. True if it then breaks no hard rule.</summary>
    public bool Land(double heat)
    {
        const int laps = 8;
        Board.Loads.Heat = 0;
        for (var lap = 0; lap < laps; lap++)
        {
            Play(heat * (laps - 1 - lap) / laps);
            Board.Inspect(0.3, heat, Dice);
        }

        for (var fine = heat + 1; fine < Construction.Fine; fine *= 3)
        {
            if (mender.Mend(fine, 30, () => false))
            {
                mender.Readmit();
                return true;
            }

            Board.Ease(1, fine * 3, Dice);
        }

        return false;
    }

    private void Play(double heat)
    {
        var cards = deck.Cards;
        var chains = (int)(cards.Length * K.Chains);
        var roomChanges = choiceOfRooms ? (int)(cards.Length * K.Rooms) : 0;
        foreach (var sitting in cards)
        {
            var moved = moves.Relocate(sitting, heat * Dice.Exponential());
            deck.Record(sitting, moved);
            Made += moved ? 1 : 0;
        }

        for (var turn = 0; turn < chains; turn++)
        {
            ChainsMade += moves.Chain(cards[Dice.Below(cards.Length)], heat * Dice.Exponential()) ? 1 : 0;
        }

        var kicks = (int)(cards.Length * K.Kicks);
        for (var turn = 0; turn < kicks; turn++)
        {
            ChainsMade += moves.Kick(cards[Dice.Below(cards.Length)], heat * Dice.Exponential()) ? 1 : 0;
        }

        for (var turn = 0; turn < roomChanges; turn++)
        {
            moves.ChangeRoom(cards[Dice.Below(cards.Length)], heat * Dice.Exponential());
        }

        budget.Count(cards.Length + chains + kicks + roomChanges);
    }
}
