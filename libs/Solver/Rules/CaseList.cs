namespace ExamPlatform.Solver;

/// <summary>Some cases of a <see cref="LoadRule"/>, each listed once.</summary>
internal sealed class CaseList(int cases)
{
    private readonly int[] listed = new int[cases];
    private readonly bool[] isListed = new bool[cases];
    private int count;

    public ReadOnlySpan<int> Cases => listed.AsSpan(0, count);

    public void Add(ReadOnlySpan<int> more)
    {
        foreach (var known in more)
        {
            if (!isListed[known])
            {
                isListed[known] = true;
                listed[count++] = known;
            }
        }
    }

    public void Clear()
    {
        foreach (var known in Cases)
        {
            isListed[known] = false;
        }

        count = 0;
    }
}
