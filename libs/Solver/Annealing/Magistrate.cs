namespace ExamPlatform.Solver;

/// <summary>
/// Sets a board's fines as it cools. While hot it eases them about as fast as breaches raise them, so a few rules are always
/// broken and everything stays free to move. Easing then tapers off, and the longer the board stays unsound the harder
/// breaches are pressed, so that it is sound while still warm enough to recover.
/// </summary>
internal sealed class Magistrate(Board board, Dice dice)
{
    public const int LapsBetweenEasing = 16;

    // A breach adds this share to its fine each lap, in a walk of the usual number of laps.
    private const double UsualGrowth = 0.016;
    private const double UsualLaps = 8000;
    private const double Haste = 0.4;
    private const double EasingPerGrowth = 0.3;

    // Both in heats.
    private const double Step = 14;
    private const double LeastFine = 0.6;

    // Shares of the search.
    private const double LenientUntil = 0.5;
    private const double EasedUntil = 0.88;
    private const double PressedFrom = 0.6;

    private const double Urgency = 8;

    private double lastHeat;
    private double lastSound = PressedFrom;

    /// <summary>Raises the fines on what is broken at the end of a lap. True if nothing is.</summary>
    public bool Judge(double heat, double progress, int laps)
    {
        // A short walk has few laps in which to find the fines' level, so it must move them faster.
        var growth = UsualGrowth * Math.Pow(UsualLaps * Math.Max(progress, 0.01) / (laps + 1), Haste);
        if (laps % LapsBetweenEasing == 0)
        {
            var easing = growth * EasingPerGrowth * Math.Clamp((EasedUntil - progress) / (EasedUntil - LenientUntil), 0, 1);
            var cooled = lastHeat == 0 ? 0 : Math.Pow(heat / lastHeat, Math.Max(0, EasedUntil - progress) / 2);
            var least = heat * (LeastFine + (3 * Math.Pow(progress, 4)));
            board.Ease(cooled * Math.Exp(-easing * LapsBetweenEasing), least, dice);
            lastHeat = heat;
        }

        var pressure = Math.Exp(Urgency * Math.Max(0, progress - lastSound));
        var sound = board.Inspect(Math.Min(1, growth * pressure), heat * Step, dice) == 0 && board.Loads.AllHeeded;
        lastSound = sound ? Math.Max(lastSound, progress) : lastSound;
        return sound;
    }

    public void CopyFrom(Magistrate other) => (lastHeat, lastSound) = (other.lastHeat, other.lastSound);
}
