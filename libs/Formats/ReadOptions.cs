namespace ExamPlatform.Formats;

/// <summary>What the caller says about an input. It overrides the input's own settings.</summary>
internal sealed record ReadOptions
{
    public Objective? Objective { get; init; }

    /// <summary>Makes X.stu a Carter instance with this many periods.</summary>
    public int? Periods { get; init; }

    /// <summary>Keys and values as in the settings table.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// Settings from earlier imports. Any other setting overrides them, and one that no longer fits is passed over.
    /// </summary>
    public IReadOnlyDictionary<string, string> KeptSettings { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// Whether a blank among <see cref="Settings"/> withdraws the kept setting of that name. Otherwise it is an error.
    /// </summary>
    public bool BlankClearsKept { get; init; }

    /// <summary>Whether the report shows each sheet's first rows, which name students.</summary>
    public bool Preview { get; init; }

    /// <summary>Whether a PDF can print a text. With none, names and titles are not checked.</summary>
    public Predicate<string>? CanPrint { get; init; }
}
