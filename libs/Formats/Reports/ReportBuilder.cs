namespace ExamPlatform.Formats;

/// <summary>Gathers the findings and row counts of one reading.</summary>
/// <param name="canPrint">Whether a PDF can print a text. With none, names and titles are not checked.</param>
internal sealed class ReportBuilder(Predicate<string>? canPrint = null)
{
    private readonly List<Source> sources = [new Source("", canPrint)];
    private readonly OrderedDictionary<string, string> suggested = [];

    /// <summary>For findings that belong to no one file.</summary>
    public Source General => sources[0];

    public List<StatusCount> Statuses { get; } = [];

    public bool HasErrors => sources.Exists(source => source.HasErrors);

    public Source AddSource(string file)
    {
        var source = new Source(file, canPrint);
        sources.Add(source);
        return source;
    }

    public bool CountedRowsOf(string file) => sources.Exists(source => source.Name == file && source.Count() is not null);

    public void Suggest(string setting, string value) => suggested[setting] = value;

    /// <summary>Runs a reader, which stops short with null if the input passes a limit or memory runs out.</summary>
    public T? WithinLimits<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (LimitExceededException)
        {
            return null;
        }
        catch (OutOfMemoryException)
        {
            General.Error(
                "There is not enough memory to read this input. Give the program more, or save large workbooks as CSV files, "
                + "which need less.");
            return null;
        }
    }

    public InputReport Build() => new(
        [.. sources.SelectMany(source => source.Findings()).OrderBy(finding => finding.Severity)],
        [.. sources.Select(source => source.Count()).OfType<RowCount>()])
    {
        SuggestedSettings =
        [
            .. suggested.OrderBy(line => !line.Key.Contains('.')).Select(line => new SettingLine(line.Key, line.Value)),
        ],
        Statuses = [.. Statuses],
    };
}

/// <summary>Abandons a reading whose error is already in the report.</summary>
internal sealed class LimitExceededException : Exception;
