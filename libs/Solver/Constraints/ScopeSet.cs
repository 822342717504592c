namespace ExamPlatform.Solver;

/// <summary>Some scopes of a <see cref="LoadConstraint"/>, each listed once.</summary>
internal sealed class ScopeSet(int capacity)
{
    private readonly int[] listed = new int[capacity];
    private readonly bool[] isListed = new bool[capacity];
    private int count;

    public ReadOnlySpan<int> Scopes => listed.AsSpan(0, count);

    public void Add(ReadOnlySpan<int> more)
    {
        foreach (var scope in more)
        {
            if (!isListed[scope])
            {
                isListed[scope] = true;
                listed[count++] = scope;
            }
        }
    }

    public void Clear()
    {
        foreach (var scope in Scopes)
        {
            isListed[scope] = false;
        }

        count = 0;
    }
}
