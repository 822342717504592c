namespace ExamPlatform.Exports;

/// <summary>Flows one sheet's table over pages. A heading is never left alone at the foot of one.</summary>
internal sealed class SheetLayout(PdfSheet sheet, Typesetter typesetter, Func<PdfPage, float> drawHeader)
{
    private const float Inset = 5;
    private const float Gutter = 16;
    private const float GroupGap = 7;

    // A taller row is cut into several, so that any row fits on a page.
    private const int MostLinesInRow = 20;
    private const int MostLinesInHeading = 4;

    private readonly List<PdfPage> pages = [];
    private readonly List<(int Cell, SheetColumn Column, float Left, float Width)> columns = [];
    private readonly float panelWidth = (Theme.Width - (Gutter * (sheet.Panels - 1))) / sheet.Panels;
    private float top;

    private float Padding => sheet switch { { ForSigning: true } => 5.5f, { Panels: > 1 } => 1.6f, _ => 3 };

    /// <param name="sheet">A column with nothing in it is left out, unless it is to be written in.</param>
    /// <param name="typesetter">The document's fonts.</param>
    /// <param name="drawHeader">Draws the head of a page, and returns where it ends.</param>
    public static List<PdfPage> Pages(PdfSheet sheet, Typesetter typesetter, Func<PdfPage, float> drawHeader)
    {
        var groups = sheet.Groups.Select(group => (group.Heading, Rows: group.Rows.ToArray())).ToArray();
        var rows = groups.SelectMany(group => group.Rows);
        var layout = new SheetLayout(sheet, typesetter, drawHeader);
        layout.PlaceColumns(cell => sheet.ForSigning || rows.Any(row => row[cell] != ""));
        layout.NewPage();
        foreach (var (heading, cells) in groups)
        {
            layout.Flow(heading, [.. cells.SelectMany(layout.Typeset)]);
        }

        if (groups.All(group => group.Heading == "" && group.Rows.Length == 0))
        {
            layout.pages[0].Write(
                typesetter.Set("Nothing to list.", Theme.Plain, Theme.Width), Theme.Left, layout.top + GroupGap);
        }

        return layout.pages;
    }

    private void PlaceColumns(Func<int, bool> used)
    {
        var shown = sheet.Columns.Index().Where(column => used(column.Index)).ToArray();
        var (total, left) = (shown.Sum(column => column.Item.Width), 0f);
        foreach (var (cell, column) in shown)
        {
            var width = panelWidth * column.Width / total;
            columns.Add((cell, column, left + Inset, width - (2 * Inset)));
            left += width;
        }
    }

    private IEnumerable<SheetRow> Typeset(string[] cells)
    {
        var set = columns.ConvertAll(column => typesetter.Set(
            cells[column.Cell], column.Column.Style == ColumnStyle.Strong ? Theme.Strong : Theme.Plain, column.Width));
        var lines = set.Select(cell => cell.Length).DefaultIfEmpty().Max();
        for (var first = 0; first < lines; first += MostLinesInRow)
        {
            var height = (Math.Min(MostLinesInRow, lines - first) * Theme.Plain.Leading) + (2 * Padding);
            yield return new(set, first, height);
        }
    }

    private void Flow(string heading, SheetRow[] rows)
    {
        var done = 0;
        while (true)
        {
            var title = heading == "" ? [] : Heading(done == 0 ? heading : $"{heading}{ExportText.Dot}continued");
            var band = title.Length == 0 ? 0 : (title.Length * Theme.GroupHeading.Leading) + 6;
            var space = Theme.Bottom - top - (band == 0 ? 0 : band + GroupGap);
            var count = Fitting(rows.AsSpan(done), space);

            // A short group is kept whole, and a long one starts with more than a stray row.
            if (space < 0 || (count < Math.Min(rows.Length - done, 3 * sheet.Panels) && top > Theme.Bottom / 2))
            {
                NewPage();
                continue;
            }

            if (band > 0)
            {
                pages[^1].Fill(Theme.Left, top + GroupGap, Theme.Width, band, Theme.Band);
                pages[^1].Write(title, Theme.Left + Inset, top + GroupGap + 3);
                top += GroupGap + band;
            }

            Draw(rows[done..(done + count)]);
            done += count;
            if (done == rows.Length)
            {
                return;
            }

            NewPage();
        }
    }

    private TextLine[] Heading(string text) =>
        [.. typesetter.Set(text, Theme.GroupHeading, Theme.Width - (2 * Inset)).Take(MostLinesInHeading)];

    /// <summary>How many of the rows fit. Panels side by side are reckoned at the height of the tallest row.</summary>
    private int Fitting(ReadOnlySpan<SheetRow> rows, float space)
    {
        var (count, sum, tallest) = (0, 0f, 0f);
        foreach (var row in rows)
        {
            (sum, tallest) = (sum + row.Height, Math.Max(tallest, row.Height));
            if ((sheet.Panels == 1 ? sum : ((count / sheet.Panels) + 1) * tallest) > space)
            {
                break;
            }

            count++;
        }

        return count;
    }

    /// <summary>Down the first panel and then down the next, with the panels as level as can be.</summary>
    private void Draw(SheetRow[] rows)
    {
        var start = top;
        foreach (var (panel, share) in rows.Chunk(Math.Max(1, (rows.Length + sheet.Panels - 1) / sheet.Panels)).Index())
        {
            var y = start;
            foreach (var row in share)
            {
                DrawCells(panel, y + Padding, place => row.Cells[place].Skip(row.FirstLine).Take(MostLinesInRow));
                y += row.Height;
                pages[^1].Fill(PanelLeft(panel), y - 0.4f, panelWidth, 0.4f, Theme.Rule);
            }

            top = Math.Max(top, y);
        }
    }

    private void NewPage()
    {
        pages.Add(new());
        top = drawHeader(pages[^1]);
        if (columns.Exists(column => column.Column.Heading != ""))
        {
            for (var panel = 0; panel < sheet.Panels; panel++)
            {
                DrawCells(
                    panel, top + 1, place => typesetter.Set(columns[place].Column.Heading, Theme.ColumnHeading, Theme.Width));
            }

            top += Theme.ColumnHeading.Leading + 4;
            pages[^1].Fill(Theme.Left, top - 0.4f, Theme.Width, 0.4f, Theme.Rule);
        }
    }

    private void DrawCells(int panel, float y, Func<int, IEnumerable<TextLine>> lines)
    {
        foreach (var (place, (_, column, left, width)) in columns.Index())
        {
            var number = column.Style == ColumnStyle.Number;
            pages[^1].Write(lines(place), PanelLeft(panel) + left + (number ? width : 0), y, toTheRight: number);
        }
    }

    private float PanelLeft(int panel) => Theme.Left + (panel * (panelWidth + Gutter));

    private sealed record SheetRow(List<TextLine[]> Cells, int FirstLine, float Height);
}
