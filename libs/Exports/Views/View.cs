namespace ExamPlatform.Exports;

/// <summary>What one kind of reader needs from a revision, in the three shapes that the formats are written from.</summary>
internal abstract class View(RevisionData revision, string name, string heading)
{
    public RevisionData Revision { get; } = revision;

    /// <summary>In file names and in JSON.</summary>
    public string Name => name;

    /// <summary>Above the title of each printed page.</summary>
    public string Heading => heading;

    /// <summary>The revision that this one is compared with.</summary>
    public virtual int? Since => null;

    /// <summary>For csv, xlsx and json.</summary>
    public abstract ExportTable Table();

    /// <summary>For pdf.</summary>
    public abstract IEnumerable<PdfSheet> Sheets();

    /// <summary>For ics.</summary>
    public virtual IEnumerable<IcsCalendar> Calendars() => throw new ExportRefusedException(
        ExportRefusal.BadRequest, $"The {Name} view is not a calendar. Export it as pdf, xlsx, csv or json.");

    /// <summary>All of them, or those that <paramref name="of"/> names: exactly, or failing that in any letter case.</summary>
    protected T[] Choose<T>(IEnumerable<T> all, Func<T, string> code, string? of, string description)
    {
        T[] Named(StringComparison comparison) => [.. all.Where(one => code(one).Equals(of, comparison))];
        return of switch
        {
            null => [.. all],
            _ when Named(StringComparison.Ordinal) is [_, ..] exact => exact,
            _ => Named(StringComparison.OrdinalIgnoreCase) is [var only] ? [only] : throw NotFound(description),
        };
    }

    /// <summary>
    /// Each row has one more cell than there are <paramref name="columns"/>: the date on which it ends. That becomes a column
    /// only in a timetable where someone sits past midnight, since in any other it would just repeat the date.
    /// </summary>
    protected ExportTable WithEndDates(string[] columns, IEnumerable<object?[]> rows) =>
        Revision.RunsPastMidnight() ? new([.. columns, "end_date"], rows) : new(columns, rows.Select(row => row[..^1]));

    protected ExportRefusedException NotFound(string what) => Revision.Refusal(ExportRefusal.NotFound, $"has no {what}.");

    protected void RequireRooms()
    {
        if (Revision.Problem.Rooms.Length == 0)
        {
            throw Revision.Refusal(ExportRefusal.MissingData, $"has no rooms, so it has no {Name} view.");
        }
    }
}
