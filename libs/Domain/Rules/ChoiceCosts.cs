namespace ExamPlatform.Domain;

/// <summary>For each exam or slot, which of its choices of slot or room are barred, and what the others cost.</summary>
internal sealed class ChoiceCosts(int choosers, int choices)
{
    private readonly bool[] barred = new bool[choosers * choices];
    private readonly long[] costs = new long[choosers * choices];

    public bool Allows(int chooser, int choice) => !barred[(chooser * choices) + choice];

    public long Cost(int chooser, int choice) => costs[(chooser * choices) + choice];

    public long[] Costs(int chooser) => costs[(chooser * choices)..((chooser + 1) * choices)];

    /// <summary>Charges the weight for each breach, or with no weight bars the choices that make any.</summary>
    public void Add(IEnumerable<int> among, int? weight, Func<int, int> breaches)
    {
        var counts = Enumerable.Range(0, choices).Select(breaches).ToArray();
        foreach (var chooser in among.Distinct())
        {
            for (var choice = 0; choice < choices; choice++)
            {
                barred[(chooser * choices) + choice] |= weight is null && counts[choice] > 0;
                costs[(chooser * choices) + choice] += (long)(weight ?? 0) * counts[choice];
            }
        }
    }

    public void Add(IEnumerable<int> among, int? weight, Func<int, bool> breached) =>
        Add(among, weight, choice => breached(choice) ? 1 : 0);
}
