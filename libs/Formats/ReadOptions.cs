namespace ExamPlatform.Formats;

/// <summary>What the caller says about an input. It overrides the input's own settings.</summary>
internal sealed record ReadOptions
{
    public Objective? Objective { get; init; }

    /// <summary>Makes X.stu a Carter instance with this many periods.</summary>
    public int? Periods { get; init; }

    /// <summary>Keys and values as in the settings table.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();
}
