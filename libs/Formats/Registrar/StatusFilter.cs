namespace ExamPlatform.Formats;

/// <summary>Leaves out the rows of one table whose status says that they are not sat, and accounts for every status.</summary>
internal sealed class StatusFilter(Table table, InputSettings settings)
{
    private const string Setting = "leave-out-statuses";
    private const int MostStatuses = 1_000;
    private const int MostReported = 30;

    private static readonly string[] Inactive = Labels.Keys(
        "withdrawn, withdrew, withdraw, withdrawal, dropped, drop, waitlisted, waitlist, waiting, waiting list, cancelled, "
        + $"canceled, deleted, not enrolled, unenrolled, deregistered, {Translations.InactiveStatuses}");

    private static readonly string[] Active = Labels.Keys(
        "enrolled, registered, web registered, active, confirmed, approved, current, open, scheduled, ok, "
        + Translations.ActiveStatuses);

    /// <summary>Student systems' codes for dropped, withdrawn and waitlisted. They are ambiguous, so they only warn.</summary>
    private static readonly string[] AmbiguousCodes = ["DD", "DW", "WD", "WL"];

    private readonly Dictionary<string, Status> seen = new(StringComparer.OrdinalIgnoreCase);

    public static bool MayBeInactive(string value) =>
        IsInactive(value) || AmbiguousCodes.Contains(value)
            || (Labels.Words(value) is [_, _] words && words.Any(IsInactive));

    /// <summary>
    /// Reports the statuses of a table whose header is refused, so that the office can correct both at once.
    /// </summary>
    public static void ReportAhead(Table table, InputSettings settings)
    {
        var statuses = new StatusFilter(table, settings);
        foreach (var row in table.Parts.Where(part => part.Columns.Has("status")).SelectMany(part => part.Rows))
        {
            statuses.LeavesOut(row["status"]);
        }

        statuses.Report();
    }

    public bool LeavesOut(Cell cell)
    {
        if (cell.Blank)
        {
            return false;
        }

        if (!seen.TryGetValue(cell.Text, out var status))
        {
            var listed = settings.LeaveOutStatuses?.Any(stated => Means(stated, cell.Text));
            status = new Status(cell, LeftOut: listed ?? IsInactive(cell.Text));
            if (seen.Count < MostStatuses)
            {
                seen.Add(cell.Text, status);
            }
        }

        status.Rows++;
        return status.LeftOut;

        static bool Means(string stated, string text) =>
            Pattern.Matches(stated, text) || (Labels.Key(stated) is [_, ..] key && key == Labels.Key(text));
    }

    /// <summary>
    /// Once the office has listed the statuses itself, what becomes of each is no longer a guess. It still gets a warning if the
    /// list lacks one that seems not to sit, which may be new since the list was made.
    /// </summary>
    public void Report()
    {
        table.Report.Statuses.AddRange(seen.Values.Take(MostReported)
            .Select(status => new StatusCount(table.Kind.Name, status.First.Text, status.Rows, status.LeftOut)));
        var guessed = settings.LeaveOutStatuses is null;
        var (leftOut, kept) = (seen.Values.Where(status => status.LeftOut), seen.Values.Where(status => !status.LeftOut));
        Report(leftOut, guessed, list => $"Rows with the status {list} are left out. The setting {Setting} decides which are.");
        Report(
            kept.Where(status => !Active.Contains(Labels.Key(status.First.Text))),
            guessed || kept.Any(status => MayBeInactive(status.First.Text)),
            list => $"Rows with the status {list} are kept. To leave any out, list all such statuses in the setting {Setting}.");
    }

    private static bool IsInactive(string status) => Inactive.Contains(Labels.Key(status));

    private static void Report(IEnumerable<Status> statuses, bool warn, Func<string, string> message)
    {
        if (statuses.FirstOrDefault()?.First is { } first)
        {
            var list = Labels.List(statuses.Select(status => $"{status.First.Quoted} ({status.Rows})"), "or", most: 10);
            first.Row.Source.Add(warn ? Severity.Warning : Severity.Note, message(list), first.Row.Number, first.Column);
        }
    }

    private sealed record Status(Cell First, bool LeftOut)
    {
        public int Rows { get; set; }
    }
}
