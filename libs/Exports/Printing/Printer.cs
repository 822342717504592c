using System.Globalization;

namespace ExamPlatform.Exports;

/// <summary>Prints a view's sheets. Every page says what it is and which revision it is of, since pages get separated.</summary>
internal sealed class Printer(View view, PdfType type)
{
    private const int MostHeadingLines = 3;
    private const int MostUnprintableNamed = 20;

    private readonly string source = Source(view.Edition);

    public static ExportedFile Print(View view, string name)
    {
        using var document = new PdfDocument();
        var printer = new Printer(view, document.Type);
        foreach (var sheet in view.Sheets().DefaultIfEmpty(new Sheet(view.Heading, "", [], [])))
        {
            var pages = SheetLayout.Pages(sheet, document.Type, page => printer.Head(page, sheet));
            foreach (var (place, page) in pages.Index())
            {
                printer.Foot(page, sheet, $"Page {place + 1} of {pages.Count}");
                document.Add(page, place == 0 ? Words.Join(Words.Dot, sheet.Title, sheet.Subtitle) : null);
            }
        }

        var edition = view.Edition;
        var content = document.Finish($"{view.Heading}: {edition.Timetable}, revision {edition.Revision}", edition.CommittedAt);
        return new ExportedFile(name, "application/pdf", content) { Warnings = Warnings(document.Type.Unprintable) };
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

    private static string Source(Edition edition)
    {
        var committed = edition.CommittedAt.UtcDateTime.ToString("d MMMM yyyy, HH:mm", CultureInfo.InvariantCulture);
        var zone = edition.HasDates ? $"Exam times are in {edition.Problem.Settings.TimeZone}" : null;
        return Words.Join(Words.Dot, edition.Timetable, $"Revision {edition.Revision} of {committed} UTC", zone);
    }

    /// <summary>Returns where the table may start.</summary>
    private float Head(PdfPage page, Sheet sheet)
    {
        if (view.Edition.Problem.Generated)
        {
            page.Write(Lines("GENERATED DATA, NOT A REAL TIMETABLE", Look.Warning), Look.Right, Look.Top, toTheRight: true);
        }

        var top = page.Write(Lines(view.Heading.ToUpperInvariant(), Look.Kicker), Look.Left, Look.Top);
        var style = Lines(sheet.Title, Look.Title).Length == 1 ? Look.Title : Look.LongTitle;
        top = page.Write(Lines(sheet.Title, style), Look.Left, top + 2);
        top = page.Write(Lines(sheet.Subtitle, Look.Subtitle), Look.Left, top) + 8;
        page.Fill(Look.Left, top, Look.Width, 1.5f, Look.Accent);
        return top + 5;
    }

    private void Foot(PdfPage page, Sheet sheet, string number)
    {
        const float Rule = Look.Bottom + 28, NumberWidth = 80;
        page.Write(Lines(sheet.Note, Look.Note), Look.Left, Look.Bottom + 12);
        page.Fill(Look.Left, Rule, Look.Width, 0.5f, Look.Rule);
        page.Write(type.Set(source, Look.Footer, Look.Width - NumberWidth).Take(2), Look.Left, Rule + 4);
        page.Write(Lines(number, Look.Footer), Look.Right, Rule + 4, toTheRight: true);
    }

    private TextLine[] Lines(string text, TextStyle style) => [.. type.Set(text, style, Look.Width).Take(MostHeadingLines)];
}
