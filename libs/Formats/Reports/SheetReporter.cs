namespace ExamPlatform.Formats;

/// <summary>Accounts for every file, sheet and column of an input, once all its tables have been read.</summary>
internal sealed class SheetReporter(InputSheets input, TableSet tables, InputSettings settings, ReportBuilder report)
{
    private const int ValuesShown = 3;
    private const int PreviewRows = 5;
    private const int LongestShown = 40;

    /// <summary>Kinds of file that may hold a table, but are not read.</summary>
    private static readonly string[] OtherTables =
        [".xlsb", ".numbers", ".fods", ".dbf", ".mdb", ".accdb", ".7z", ".rar", ".gz", ".zip"];

    private readonly Dictionary<Sheet, TablePart?> unread = [];

    /// <summary>Reports each file and sheet that was not read, or a misspelt rules.csv would be silently ignored.</summary>
    public void WarnOfUnread()
    {
        var absent = TableKinds.All.Where(kind => !tables.Has(kind)).Select(kind => kind.Name).ToArray();
        foreach (var sheet in tables.Unread.Where(sheet => !sheet.File.Is(".txt")))
        {
            if (TableNames.Exactly(sheet.TableName) is null && Labels.Nearest(sheet.Name, absent, mostEdits: 1) is { } meant)
            {
                sheet.Source.Error($"There is no table {Labels.Quote(sheet.Name)}. Did you mean '{meant}'?");
            }
            else if (sheet is CsvSheet || PeekUnread(sheet) is not null)
            {
                var kind = TableNames.Within(sheet.TableName) ?? tables.Shapes.Of(sheet);
                sheet.Source.Warn(kind is null || kind == TableKinds.Timetable
                    ? "This was not read. If it is one of the tables, rename it, or name it in a setting such as table.rules."
                    : $"This was not read. If it belongs to the {kind.Name}, list it in the setting {kind.Setting}.");
            }
        }

        foreach (var file in UnreadFiles().Where(file => !InputFiles.IsReadable(file.Name) && !input.Skipped.Contains(file)))
        {
            if (file.Is(OtherTables) || TableNames.Exactly(file.Stem) is not null)
            {
                report.AddSource(file.Name)
                    .Warn("This kind of file is not read. If it holds a table, save that as .xlsx or as CSV.");
            }
        }
    }

    /// <summary>Lists the files and sheets, for the error that says a table is missing.</summary>
    public string ListFound()
    {
        var sheets = input.Sheets.Select(sheet => Describe(sheet, preview: false)).Select(sheet => sheet switch
        {
            { Table.Length: > 0 } => $"{sheet.File} (the {sheet.Table})",
            { Columns: [] } => $"{sheet.File} (empty)",
            _ => $"{sheet.File} (headings {Labels.List(sheet.Columns.Select(column => Labels.Quote(column.Heading)), most: 8)})",
        });
        string[] found = [.. sheets, .. UnreadFiles().Select(file => $"{file.Name} (not read)")];
        return found.Length == 0 ? "No file was given." : $"Found: {Labels.List(found, most: 12)}.";
    }

    public SheetReport[] Build(bool preview) =>
    [
        .. input.Sheets.Select(sheet => Describe(sheet, preview)),
        .. UnreadFiles().Select(file => new SheetReport(file.Name, "", [])),
    ];

    private IEnumerable<InputFile> UnreadFiles() => input.Files.Except(input.Sheets.Select(sheet => sheet.File))
        .Where(file => !report.CountedRowsOf(file.Name));

    /// <summary>The header and first rows of an unread sheet. Which kind of table it is opened as does not matter.</summary>
    private TablePart? PeekUnread(Sheet sheet) => unread.TryGetValue(sheet, out var part)
        ? part
        : unread[sheet] = HeaderSearch.Peek(sheet, TableKinds.Enrolments, settings);

    private SheetReport Describe(Sheet sheet, bool preview)
    {
        var use = tables.ReadAs(sheet);
        if ((use is null ? PeekUnread(sheet) : use.Value.Part) is not { } part)
        {
            return new SheetReport(sheet.Source.Name, use?.Kind.Name ?? "", []);
        }

        var readAs = (use is null ? [] : part.Columns.All)
            .SelectMany(
                read => read.Field.Positions,
                (read, position) => (position, read.Column, Joined: read.Field.Positions.Length > 1))
            .OrderByDescending(read => read.Joined)
            .ToLookup(read => read.position);
        var positions = Enumerable.Range(0, part.Width)
            .Where(at => part.Header[at].Length > 0 || part.Values(at).Any()).ToArray();
        var personal = use is null || part.Kind.Columns.Any(column => column.Name == "student");
        return new SheetReport(sheet.Source.Name, use?.Kind.Name ?? "", Array.ConvertAll(positions, position =>
        {
            var (_, column, joined) = readAs[position].FirstOrDefault((0, "", false));
            var masked = column is "" || (personal && (column is "student" or "name" || !part.IsComplete));
            var values = part.Values(position).Select(value => masked ? Mask(value) : Short(value)).Distinct().Take(ValuesShown);
            return new ColumnReport(part.Header.NameOf(position), column, joined, [.. values]);
        }))
        {
            Preview = preview
                ? [.. part.Sample.Take(PreviewRows).Select(row => Array.ConvertAll(positions, at => Short(row.At(at).Text)))]
                : [],
        };
    }

    private static string Short(string text) =>
        text.Length <= LongestShown ? text : string.Concat(text.EnumerateRunes().Take(LongestShown)) + "…";

    /// <summary>Shows what kind of value it is, and not whose: A104233 becomes "x######".</summary>
    private static string Mask(string text) => string.Concat(Short(text).Select(letter => letter switch
    {
        >= '0' and <= '9' => '#',
        ' ' or '-' or '/' or '@' or '.' => letter,
        _ => 'x',
    }));
}
