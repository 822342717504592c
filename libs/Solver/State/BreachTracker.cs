namespace ExamPlatform.Solver;

/// <summary>One check of every hard rule. It lists the exam groups in breach, and raises the breaches' weights.</summary>
internal sealed class BreachTracker(int groups)
{
    /// <summary>Well above any one cost, and low enough that a few hundred fit in a cell of the cost table.</summary>
    public const double MaxWeight = 1 << 23;

    private readonly int[] blamed = new int[groups];
    private readonly int[] timesBlamed = new int[groups];
    private int blamedCount;
    private double growth;
    private double step;

    public int Count { get; private set; }

    public Span<int> Blamed => blamed.AsSpan(0, blamedCount);

    /// <summary>Each breach's weight will grow by this share of itself, plus this share of the scale.</summary>
    public void Begin(double share, double scale)
    {
        foreach (var group in Blamed)
        {
            timesBlamed[group] = 0;
        }

        (blamedCount, Count, growth, step) = (0, 0, share, share * scale);
    }

    /// <summary>Counts a breach and returns its new weight, which is charged for each of so many units, such as seats.</summary>
    public double Record(double weight, double units = 1)
    {
        Count++;
        return Raise(weight, units);
    }

    /// <summary>As <see cref="Record"/>, for a weight whose constraint is not hard.</summary>
    public double Raise(double weight, double units) => Math.Min(MaxWeight, weight + (weight * growth) + (step / units));

    public void Blame(int group)
    {
        if (timesBlamed[group]++ == 0)
        {
            blamed[blamedCount++] = group;
        }
    }

    public int TimesBlamed(int group) => timesBlamed[group];
}
