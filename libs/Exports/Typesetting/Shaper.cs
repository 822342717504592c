using HarfBuzzSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace ExamPlatform.Exports;

/// <summary>Turns a line of text into glyphs, left to right: fonts chosen, letters joined and marks placed.</summary>
internal sealed class Shaper : IDisposable
{
    // Left unset, the language would be the machine's, and could change the shapes of letters.
    private static readonly Language Neutral = new("und");

    private readonly Buffer buffer = new();

    // The parts between dots are shaped separately, or a right-to-left name would reorder the number that follows it.
    public IEnumerable<GlyphRun> Shape(string line, bool bold) => line
        .Split(ExportText.Dot)
        .SelectMany((fact, place) => place == 0 ? Runs(fact, bold) : [.. Runs(ExportText.Dot, bold), .. Runs(fact, bold)])
        .Select(run => new GlyphRun(run.Face, Glyphs(run)));

    public void Dispose() => buffer.Dispose();

    /// <summary>What a reader sees as one letter each: a base with its marks.</summary>
    public static List<string> Letters(string text)
    {
        var letters = new List<string>();
        for (var elements = StringInfo.GetTextElementEnumerator(text); elements.MoveNext();)
        {
            letters.Add(elements.GetTextElement());
        }

        return letters;
    }

    private static List<TextRun> Runs(string text, bool bold)
    {
        if (Ascii.IsValid(text))
        {
            return [new(text, Typeface.For(new Rune(' '), bold), 0)];
        }

        var letters = Letters(text);
        var bases = letters.Select(letter => letter.EnumerateRunes().First()).ToArray();
        var runs = new List<TextRun>();
        foreach (var (place, level) in Bidi.Levels(bases).Index())
        {
            var face = Typeface.For(bases[place], bold);
            if (runs is [.., var last] && last.Face == face && last.Level == level)
            {
                runs[^1] = last with { Text = last.Text + letters[place] };
            }
            else
            {
                runs.Add(new(letters[place], face, level));
            }
        }

        Bidi.Reorder(runs, run => run.Level);
        return runs;
    }

    private Glyph[] Glyphs(TextRun run)
    {
        buffer.ClearContents();
        buffer.AddUtf16(run.Text);
        buffer.Direction = run.Level % 2 == 0 ? Direction.LeftToRight : Direction.RightToLeft;
        buffer.Language = Neutral;
        buffer.GuessSegmentProperties();
        run.Face.Font.Shape(buffer);

        var infos = buffer.GetGlyphInfoSpan();
        var positions = buffer.GetGlyphPositionSpan();
        var starts = new bool[run.Text.Length];
        foreach (var info in infos)
        {
            starts[info.Cluster] = true;
        }

        var glyphs = new Glyph[infos.Length];
        var previous = -1;
        for (var i = 0; i < glyphs.Length; i++)
        {
            // Where several glyphs draw one syllable, the first stands for its text when the page is searched or copied.
            var start = (int)infos[i].Cluster;
            var end = Array.IndexOf(starts, true, start + 1) is >= 0 and var next ? next : starts.Length;
            var text = start == previous ? "" : run.Text[start..end];
            glyphs[i] = new((int)infos[i].Codepoint, text, positions[i].XAdvance, positions[i].XOffset, positions[i].YOffset);
            previous = start;
        }

        return glyphs;
    }

    private sealed record TextRun(string Text, Typeface Face, int Level);
}

internal sealed record GlyphRun(Typeface Face, Glyph[] Glyphs)
{
    /// <summary>Glyph 0 of every font is the box that stands for a letter which the font lacks.</summary>
    public bool LacksGlyphs => Array.Exists(Glyphs, glyph => glyph.Id == 0);
}

/// <summary>Distances are in <see cref="Typeface.UnitsPerEm"/>.</summary>
internal readonly record struct Glyph(int Id, string Text, int Advance, int Right, int Up);
