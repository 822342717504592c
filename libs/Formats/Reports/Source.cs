namespace ExamPlatform.Formats;

/// <summary>The part of the report about one file or sheet.</summary>
internal sealed class Source(string name, Predicate<string>? canPrint = null)
{
    public const int MostFindings = 100;

    private readonly List<Finding> findings = [];
    private readonly int[] found = new int[Enum.GetValues<Severity>().Length];
    private readonly int[] outcomes = new int[Enum.GetValues<Outcome>().Length];
    private int? read;

    public string Name => name;

    public bool HasErrors => found[(int)Severity.Error] > 0;

    /// <summary>Whether further errors are only counted, so that wording them well would be wasted.</summary>
    public bool IsFull => found[(int)Severity.Error] >= MostFindings;

    public void Error(string message, int row = 0, string column = "") => Add(Severity.Error, message, row, column);

    public void Warn(string message, int row = 0, string column = "") => Add(Severity.Warning, message, row, column);

    public void Note(string message, int row = 0, string column = "") => Add(Severity.Note, message, row, column);

    public void Add(Severity severity, string message, int row = 0, string column = "")
    {
        if (++found[(int)severity] <= MostFindings)
        {
            findings.Add(new(severity, name, row, column, message));
        }
    }

    /// <summary>Reports that nothing was found, unless an earlier error already explains that.</summary>
    public void RequireAny(int count, string message)
    {
        if (count == 0 && !HasErrors)
        {
            Error(message);
        }
    }

    public bool CanPrint(string text) => canPrint?.Invoke(text) ?? true;

    /// <summary>Stops the whole reading if <paramref name="count"/> is past the limit.</summary>
    public void Limit(long count, int limit, string things, int row = 0)
    {
        if (count > limit)
        {
            var message = FormattableString.Invariant($"There are more than {limit:N0} {things}, which is the limit.");
            findings.Add(new Finding(Severity.Error, name, row, "", message));
            throw new LimitExceededException();
        }
    }

    /// <summary>Reads each row and counts its outcome. A row with an error counts as refused, whatever is returned.</summary>
    public void Read(IEnumerable<Row> rows, Func<Row, Outcome> readRow)
    {
        read ??= 0;
        foreach (var row in rows)
        {
            read++;
            var outcome = Outcome.Refused;
            try
            {
                outcome = readRow(row);
            }
            finally
            {
                outcomes[(int)(row.Refused ? Outcome.Refused : outcome)]++;
            }
        }
    }

    public IEnumerable<Finding> Findings() => findings.OrderBy(finding => finding.Row).Concat(
        from severity in Enum.GetValues<Severity>()
        let more = found[(int)severity] - MostFindings
        where more > 0
        select new Finding(severity, name, 0, "", $"{more} more {Labels.Of(severity)}s are not shown."));

    public RowCount? Count() => read is { } rows
        ? new RowCount(name, rows, Of(Outcome.Accepted), Of(Outcome.Repeated), Of(Outcome.LeftOut), Of(Outcome.Refused))
        : null;

    private int Of(Outcome outcome) => outcomes[(int)outcome];
}

internal enum Outcome
{
    Accepted,
    Repeated,
    LeftOut,
    Refused,
}
