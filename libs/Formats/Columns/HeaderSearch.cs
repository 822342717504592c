namespace ExamPlatform.Formats;

/// <summary>Finds a sheet's header, and with it the separator of a CSV file.</summary>
internal static class HeaderSearch
{
    /// <summary>How far down a title may push the header.</summary>
    private const int Depth = 30;

    /// <summary>The sheet that best fits the table. Null, with an error, if none has a row to read.</summary>
    public static TablePart? Open(IReadOnlyList<Sheet> sheets, TableKind kind, InputSettings settings)
    {
        var part = sheets.Select(sheet => Find(sheet, kind, settings, sheet.Source)).OfType<TablePart>()
            .MaxBy(found => (found.IsComplete, found.Columns.Count));
        if (part is null && sheets is [{ Source.HasErrors: false } empty, ..])
        {
            var needs = Labels.List(kind.Required.Select(need => need.Split('/')[0]));
            empty.Source.Error($"This is empty. It needs at least a header that names {needs}.");
        }

        return part;
    }

    /// <summary>How the sheet would be read as this table. It reports nothing, since the sheet may be no table at all.</summary>
    public static TablePart? Peek(Sheet sheet, TableKind kind, InputSettings settings) =>
        new ReportBuilder().WithinLimits(() => Find(sheet, kind, settings, new Source(sheet.Source.Name)));

    private static TablePart? Find(Sheet sheet, TableKind kind, InputSettings settings, Source reportTo)
    {
        var readings = sheet.Readings(settings, reportTo).Select(rows => (Rows: rows, Top: rows.Take(Depth).ToArray()))
            .Where(reading => reading.Top.Length > 0).ToArray();
        if (readings.Length == 0)
        {
            return null;
        }

        var anyStated = kind.Columns.Any(column => settings.Headings.ContainsKey(kind.SettingFor(column.Name)));

        // The separator is whichever gives the best header: counting separators is fooled by titles and by lists in cells.
        var (header, columns, rows) = (
            from reading in readings
            from row in reading.Top
            let tried = new Header(row)
            where row == reading.Top[0] || anyStated || tried.HasAny(kind.Headings)
            select (Header: tried, Columns: new ColumnMap(tried, kind, settings), reading.Rows))
            .MaxBy(found => (!found.Columns.Missing.Any(), found.Columns.Count, found.Header.Row.ParseError is null));

        // One known word could as well be in a title or in the data, and a setting such as "Column 2" suits any row.
        var known = columns.All.Count(read => read.Field.Positions.All(position => NamedByHeading(position, read.Column)));
        if (known == 0 || (known == 1 && columns.Missing.Any()))
        {
            var likeliest = readings.MaxBy(reading => Regularity(reading.Top));
            (header, rows) = (ByShape(likeliest.Top, kind), likeliest.Rows);
        }

        return new TablePart(header, rows, kind, settings);

        bool NamedByHeading(int position, string column) =>
            settings.Headings.GetValueOrDefault(kind.SettingFor(column)) is not { } stated
            || !stated.Contains($"Column {position + 1}", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Under the right separator, most rows have one number of cells, and that is more than one.</summary>
    private static (int Rows, int Width) Regularity(Row[] top) => top.Where(row => row.Width > 1).CountBy(row => row.Width)
        .Select(width => (width.Value, width.Key)).DefaultIfEmpty().Max();

    /// <summary>With no heading known, the header is the first row that is about as full as the usual row.</summary>
    private static Header ByShape(Row[] top, TableKind kind)
    {
        var filled = Array.ConvertAll(top, row => row.Cells().Count(cell => !cell.Blank));
        var usual = filled.Order().ElementAt(filled.Length / 2);
        var first = Array.FindIndex(filled, count => count * 4 >= usual * 3);
        var header = new Header(top[first]);
        var known = header.Find(kind.Headings).ToArray();
        return LooksLikeData(top[first], top[(first + 1)..], known) ? Header.Blank(top[first]) : header;
    }

    /// <summary>Taking data for headings would lose a row, and could put a student's identifier in the report.</summary>
    /// <param name="known">The positions at which the row has a usual heading.</param>
    private static bool LooksLikeData(Row row, Row[] below, int[] known)
    {
        var data = Array.FindAll(below, other => !Texts(other).SequenceEqual(Texts(row)));
        var columns = Texts(row)
            .Select((text, position) => (Text: text, Under: Array.ConvertAll(data, other => other.At(position).Text)))
            .ToArray();
        if (known.Any(position => !columns[position].Under.Contains(columns[position].Text)))
        {
            return false;
        }

        // Headings such as MOD1 and MOD2 look like the codes under them, but then another is a plain word above codes.
        return columns.Any(column => IsLikeItsColumn(column.Text, column.Under))
            && !columns.Any(column =>
                column is { Text.Length: > 0, Under.Length: > 0 } && !HasDigit(column.Text) && column.Under.All(HasDigit));

        static IEnumerable<string> Texts(Row row) => row.Cells().Select(cell => cell.Text);

        static bool HasDigit(string text) => text.Any(char.IsAsciiDigit);

        static bool IsLikeItsColumn(string text, string[] under) =>
            text.Contains('@') || text is [>= '0' and <= '9', .., '%'] || (text.Length > 0 && under.Contains(text))
            || (HasDigit(text) && (under.Length == 0 || under.Any(value => Labels.Shape(value) == Labels.Shape(text))));
    }
}
