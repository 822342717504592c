namespace ExamPlatform.Exports;

/// <summary>Sets one document's text, and remembers the glyphs that it must embed.</summary>
internal sealed class Typesetter : IDisposable
{
    private const int MostCached = 50_000;

    private readonly Shaper shaper = new();
    private readonly OrderedDictionary<Typeface, PdfFont> fonts = [];
    private readonly Dictionary<(string Text, TextStyle Style, float Width), TextLine[]> cache = [];
    private readonly HashSet<string> unprintable = [];

    public IEnumerable<PdfFont> Fonts => fonts.Values;

    /// <summary>The texts set so far that have a letter which no font has.</summary>
    public IReadOnlyCollection<string> Unprintable => unprintable;

    /// <summary>The text as lines that are no wider than <paramref name="width"/> points.</summary>
    public TextLine[] Set(string text, TextStyle style, float width)
    {
        if (cache.TryGetValue((text, style, width), out var lines))
        {
            return lines;
        }

        if (cache.Count == MostCached)
        {
            cache.Clear();
        }

        var shaped = new Dictionary<string, GlyphRun[]>();
        GlyphRun[] Runs(string line) => shaped.GetValueOrDefault(line) ?? (shaped[line] = [.. shaper.Shape(line, style.Bold)]);
        float Width(string line) =>
            Runs(line).Sum(run => run.Glyphs.Sum(glyph => glyph.Advance)) * style.Size / Typeface.UnitsPerEm;

        var broken = LineBreaker.Break(text, line => Width(line) <= width).ToArray();
        if (broken.SelectMany(Runs).Any(run => run.LacksGlyphs))
        {
            unprintable.Add(text);
        }

        return cache[(text, style, width)] =
            [.. broken.Select(line => new TextLine(Operators(Runs(line)), Width(line), style))];
    }

    public void Dispose() => shaper.Dispose();

    /// <summary>The PDF operators that draw the runs at font size 1. The page scales them.</summary>
    private string Operators(GlyphRun[] runs)
    {
        var operators = new StringBuilder();
        foreach (var run in runs.Where(run => run.Glyphs.Length > 0))
        {
            var font = fonts.GetValueOrDefault(run.Face) ?? (fonts[run.Face] = new(run.Face));

            // PDF readers copy a glyph with no text of its own as a space, unless ActualText gives the whole word.
            var spelled =
                run.Glyphs.Any(glyph => glyph.Text == "") ? string.Concat(run.Glyphs.Select(glyph => glyph.Text)) : null;
            operators.Append(spelled is null ? "" : $"/Span<</ActualText{PdfObjects.Text(spelled)}>>BDC");
            operators.Append(CultureInfo.InvariantCulture, $"/{font.Name} 1 Tf[<");
            foreach (var glyph in run.Glyphs)
            {
                var (code, width) = font.Use(glyph);
                if (glyph.Up != 0)
                {
                    Raise(glyph.Up);
                }

                MoveLeft(-glyph.Right);
                operators.Append(CultureInfo.InvariantCulture, $"{code:X4}");
                MoveLeft(width + glyph.Right - glyph.Advance);
                if (glyph.Up != 0)
                {
                    Raise(0);
                }
            }

            operators.Append(spelled is null ? ">]TJ " : ">]TJ EMC ");
        }

        return operators.ToString();

        void MoveLeft(int units)
        {
            if (units != 0)
            {
                operators.Append(CultureInfo.InvariantCulture, $">{units}<");
            }
        }

        void Raise(int units) =>
            operators.Append(CultureInfo.InvariantCulture, $">]TJ {(float)units / Typeface.UnitsPerEm:0.###} Ts[<");
    }
}

/// <summary>The size is in points, and the colour is red, green and blue from 0 to 1, as PDF writes them.</summary>
internal sealed record TextStyle(float Size, string Colour, bool Bold = false)
{
    public float Leading => Size * 1.36f;
}

internal sealed record TextLine(string Operators, float Width, TextStyle Style);
