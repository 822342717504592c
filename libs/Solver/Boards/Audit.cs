namespace ExamPlatform.Solver;

/// <summary>
/// One look at every hard rule. It lists the sittings in breach, and says how far the fine on each breach goes up.
/// </summary>
internal sealed class Audit(int sittings)
{
    /// <summary>Low enough that a slot's worth of fines fits in the price table.</summary>
    public const double DearestFine = 1 << 23;

    private readonly int[] culprits = new int[sittings];
    private readonly int[] charges = new int[sittings];
    private int count;
    private double growth;
    private double step;

    public int Breaches { get; private set; }

    public Span<int> Culprits => culprits.AsSpan(0, count);

    /// <summary>Each breach's fine will grow by the given share of itself and of <paramref name="scale"/>.</summary>
    public void Begin(double share, double scale)
    {
        foreach (var culprit in Culprits)
        {
            charges[culprit] = 0;
        }

        (count, Breaches, growth, step) = (0, 0, share, share * scale);
    }

    /// <summary>Records a breach and gives its new fine, which is charged for each of so many units, such as seats.</summary>
    public double Raise(double fine, double units = 1)
    {
        Breaches++;
        return Math.Min(DearestFine, fine + (fine * growth) + (step / units));
    }

    public void Charge(int sitting)
    {
        if (charges[sitting]++ == 0)
        {
            culprits[count++] = sitting;
        }
    }

    public int ChargesAgainst(int sitting) => charges[sitting];
}
