namespace ExamPlatform.Formats;

/// <summary>Gathers the findings and row counts of one reading.</summary>
internal sealed class ReportBuilder
{
    private readonly List<Source> sources = [];

    public ReportBuilder() => Whole = About("");

    /// <summary>For findings that belong to no one file.</summary>
    public Source Whole { get; }

    public bool HasErrors => sources.Exists(source => source.HasErrors);

    public Source About(string file)
    {
        var source = new Source(file);
        sources.Add(source);
        return source;
    }

    /// <summary>Runs a reader, which stops short with null if the input passes a limit.</summary>
    public static T? UpToLimits<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (PastLimitException)
        {
            return null;
        }
    }

    public InputReport Build() => new(
        [.. sources.SelectMany(source => source.Findings()).OrderBy(finding => finding.Severity)],
        [.. sources.Select(source => source.Count()).OfType<RowCount>()]);
}

/// <summary>Abandons a reading whose error is already in the report.</summary>
internal sealed class PastLimitException : Exception;
