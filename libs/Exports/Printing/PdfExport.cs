namespace ExamPlatform.Exports;

/// <summary>Prints a view's sheets. Every page says what it is and which revision it is of, since pages get separated.</summary>
internal sealed class PdfExport(View view, Typesetter typesetter)
{
    private const int MostHeadingLines = 3;
    private const int MostUnprintableNamed = 20;

    private readonly string source = Source(view.Revision);

    public static ExportedFile Print(View view, string name)
    {
        using var document = new PdfDocument();
        var printer = new PdfExport(view, document.Typesetter);
        foreach (var sheet in view.Sheets().DefaultIfEmpty(new PdfSheet(view.Heading, "", [], [])))
        {
            var pages = SheetLayout.Pages(sheet, document.Typesetter, page => printer.Header(page, sheet));
            foreach (var (place, page) in pages.Index())
            {
                printer.Footer(page, sheet, $"Page {place + 1} of {pages.Count}");
                document.Add(page, place == 0 ? ExportText.Join(ExportText.Dot, sheet.Title, sheet.Subtitle) : null);
            }
        }

        var revision = view.Revision;
        var content = document.Finish($"{view.Heading}: {revision.Name}, revision {revision.Number}", revision.CommittedAt);
        return new ExportedFile(name, "application/pdf", content) { Warnings = Warnings(document.Typesetter.Unprintable) };
    }

    private static string[] Warnings(IReadOnlyCollection<string> unprintable)
    {
        if (unprintable.Count == 0)
        {
            return [];
        }

        var named = unprintable.Take(MostUnprintableNamed).Select(text => $"'{text.ReplaceLineEndings(" ")}'");
        var more = unprintable.Count > MostUnprintableNamed ? $" and {unprintable.Count - MostUnprintableNamed} more" : "";
        return
        [
            $"The PDF's fonts cannot print some letters of {string.Join(", ", named)}{more}, which show as empty boxes. "
            + "The xlsx and csv exports have the full text.",
        ];
    }

    private static string Source(RevisionData revision)
    {
        var committed = revision.CommittedAt.UtcDateTime.ToString("d MMMM yyyy, HH:mm", CultureInfo.InvariantCulture);
        var zone = revision.HasDates ? $"Exam times are in {revision.Problem.Settings.TimeZone}" : null;
        return ExportText.Join(ExportText.Dot, revision.Name, $"Revision {revision.Number} of {committed} UTC", zone);
    }

    /// <summary>Returns where the table may start.</summary>
    private float Header(PdfPage page, PdfSheet sheet)
    {
        if (view.Revision.Problem.Generated)
        {
            page.Write(Lines("GENERATED DATA, NOT A REAL TIMETABLE", Theme.Warning), Theme.Right, Theme.Top, toTheRight: true);
        }

        var top = page.Write(Lines(view.Heading.ToUpperInvariant(), Theme.Overline), Theme.Left, Theme.Top);
        var style = Lines(sheet.Title, Theme.Title).Length == 1 ? Theme.Title : Theme.LongTitle;
        top = page.Write(Lines(sheet.Title, style), Theme.Left, top + 2);
        top = page.Write(Lines(sheet.Subtitle, Theme.Subtitle), Theme.Left, top) + 8;
        page.Fill(Theme.Left, top, Theme.Width, 1.5f, Theme.Accent);
        return top + 5;
    }

    private void Footer(PdfPage page, PdfSheet sheet, string number)
    {
        const float Rule = Theme.Bottom + 28, NumberWidth = 80;
        page.Write(Lines(sheet.Note, Theme.Note), Theme.Left, Theme.Bottom + 12);
        page.Fill(Theme.Left, Rule, Theme.Width, 0.5f, Theme.Rule);
        page.Write(typesetter.Set(source, Theme.Footer, Theme.Width - NumberWidth).Take(2), Theme.Left, Rule + 4);
        page.Write(Lines(number, Theme.Footer), Theme.Right, Rule + 4, toTheRight: true);
    }

    private TextLine[] Lines(string text, TextStyle style) =>
        [.. typesetter.Set(text, style, Theme.Width).Take(MostHeadingLines)];
}
