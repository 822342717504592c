namespace ExamPlatform.Formats;

/// <summary>An input's sheets, found by the table that each holds.</summary>
internal sealed class TableSet(InputSheets input, InputSettings settings, ReportBuilder report)
{
    private readonly Dictionary<Sheet, (TableKind Kind, TablePart? Part)> taken = [];
    private readonly HashSet<TableKind> found = [];

    public TableShapes Shapes { get; } = new(settings);

    public Sheet[] Unread => [.. input.Sheets.Where(sheet => !taken.ContainsKey(sheet))];

    /// <summary>Whether the input has the table, even if it could not be opened. Known once it has been asked for.</summary>
    public bool Has(TableKind kind) => found.Contains(kind);

    /// <summary>Whether a name or a setting says that one of the sheets so far holds the table.</summary>
    public bool IsNamed(TableKind kind) => new SheetChoice(kind, Unread, Shapes, settings, report).IsNamed;

    /// <summary>What a sheet was taken for. Its part is null if it could not be opened.</summary>
    public (TableKind Kind, TablePart? Part)? ReadAs(Sheet sheet) => taken.TryGetValue(sheet, out var use) ? use : null;

    /// <summary>Null if there is no such table, or if it cannot be read, which is reported.</summary>
    public Table? Open(TableKind kind) => Locate(kind)?.Checked();

    /// <summary>As <see cref="Open"/>, for a caller who will settle some columns before it has the header checked.</summary>
    public Table? Locate(TableKind kind)
    {
        var sheets = new SheetChoice(kind, Unread, Shapes, settings, report).Choose();
        if (sheets is [])
        {
            return null;
        }

        found.Add(kind);
        if (sheets is null)
        {
            return null;
        }

        if (sheets.Length > 1 || !kind.IsCalledInEnglish(sheets[0].TableName))
        {
            report.Suggest(kind.Setting, string.Join("; ", sheets.Select(sheet => sheet.Source.Name.Replace(';', '?'))));
        }

        var parts = Array.ConvertAll(sheets, sheet => HeaderSearch.Open([sheet], kind, settings));
        foreach (var (sheet, part) in sheets.Zip(parts))
        {
            taken[sheet] = (kind, part);
        }

        return parts.Contains(null) ? null : new Table(kind, [.. parts.OfType<TablePart>()], report);
    }
}
