namespace ExamPlatform.Formats;

/// <summary>One of an input's tables, which may lie in several files or sheets.</summary>
internal sealed class Table(TableKind kind, TablePart[] parts, ReportBuilder report)
{
    public TableKind Kind => kind;

    public IReadOnlyList<TablePart> Parts => parts;

    public ReportBuilder Report => report;

    /// <summary>For findings about the table as a whole.</summary>
    public Source Source => parts[0].Source;

    public bool HasErrors => parts.Any(part => part.Source.HasErrors);

    /// <summary>A look ahead at the rows, which counts and reports nothing.</summary>
    public IEnumerable<Row> Rows => parts.SelectMany(part => part.Rows);

    /// <summary>
    /// Whether two rows about one thing are an error, and not only a warning, when a column that is not read differs.
    /// </summary>
    public bool RefusesAmbiguousRepeats { get; set; }

    /// <summary>Lets the report point out exams in a column that is not read.</summary>
    public Predicate<string>? IsExamCode { get; set; }

    public bool Has(string column) => parts.Any(part => part.Columns.Has(column));

    public IEnumerable<string> Peek(string column) =>
        parts.Where(part => part.Columns.Has(column)).SelectMany(part => part.Rows).Select(row => row[column].Text);

    /// <summary>Stops reading a column that turns out to have no use, unless a setting asks for it.</summary>
    public void Ignore(string column)
    {
        foreach (var part in parts.Where(part => !part.Columns.IsStated(column)))
        {
            part.Columns.Set(column);
        }
    }

    /// <summary>Call it once the columns are final. Null, with errors, if the table cannot be read by them.</summary>
    public Table? Checked()
    {
        HeaderCheck.Report(this);
        return HasErrors ? null : this;
    }

    public void Read(Func<Row, Outcome> readRow)
    {
        var repeats = new RepeatedRows(this);
        foreach (var part in parts)
        {
            var unread = new UnreadColumns(part);
            part.Read(row =>
            {
                var outcome = readRow(row);
                unread.Collect(row);
                if (outcome == Outcome.Repeated)
                {
                    repeats.Add(row);
                }

                return outcome;
            });
            unread.Report(IsExamCode);
        }

        repeats.Report();
    }
}
