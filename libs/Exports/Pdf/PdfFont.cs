using System.Security.Cryptography;

namespace ExamPlatform.Exports;

/// <summary>
/// A typeface as one document uses it. Each glyph gets a code for each text that it stands for, so that joined and
/// reordered letters can still be searched for and copied.
/// </summary>
internal sealed class PdfFont(Typeface face)
{
    private const int MostInOneBlock = 100;

    private readonly OrderedDictionary<(int Glyph, string Text), int> widths = new() { [(0, "")] = 0 };

    public string Name => face.Name;

    public (int Code, int Width) Use(Glyph glyph)
    {
        var key = (glyph.Id, glyph.Text);
        if (!widths.TryGetValue(key, out var width, out var code))
        {
            (code, width) = (widths.Count, face.Font.GetHorizontalGlyphAdvance((uint)glyph.Id));
            widths.Add(key, width);
        }

        return (code, width);
    }

    /// <summary>Returns the number of the font's object.</summary>
    public int Embed(PdfObjects objects)
    {
        var subset = TrueTypeSubset.Of(face, widths.Keys.Select(key => key.Glyph));
        var name = $"{string.Concat(SHA256.HashData(subset).Take(6).Select(part => (char)('A' + (part % 26))))}+{face.Name}";
        var program = objects.AddStream(subset, $"/Length1 {subset.Length}");
        var glyphs = objects.AddStream([.. widths.Keys.SelectMany(key => new[] { (byte)(key.Glyph >> 8), (byte)key.Glyph })]);
        var texts = objects.AddStream(Encoding.ASCII.GetBytes(TextMap()));
        var descriptor = objects.Add(
            $"<</Type/FontDescriptor/FontName/{name}/Flags 4/FontBBox[-700 -500 2800 1400]/ItalicAngle 0"
            + $"/Ascent 900/Descent -250/CapHeight 714/StemV 80/FontFile2 {program} 0 R>>");
        var descendant = objects.Add(
            $"<</Type/Font/Subtype/CIDFontType2/BaseFont/{name}/FontDescriptor {descriptor} 0 R/CIDToGIDMap {glyphs} 0 R"
            + $"/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/W[0[{string.Join(' ', widths.Values)}]]>>");
        return objects.Add(
            $"<</Type/Font/Subtype/Type0/BaseFont/{name}/Encoding/Identity-H"
            + $"/DescendantFonts[{descendant} 0 R]/ToUnicode {texts} 0 R>>");
    }

    private string TextMap()
    {
        var blocks = widths.Keys
            .Select((key, code) => $"<{code:X4}> <{PdfObjects.Hex(key.Text)}>\n")
            .Chunk(MostInOneBlock)
            .Select(block => $"{block.Length} beginbfchar\n{string.Concat(block)}endbfchar\n");
        return $"""
            /CIDInit /ProcSet findresource begin
            12 dict begin
            begincmap
            /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
            /CMapName /Adobe-Identity-UCS def
            /CMapType 2 def
            1 begincodespacerange
            <0000> <FFFF>
            endcodespacerange
            {string.Concat(blocks)}endcmap
            CMapName currentdict /CMap defineresource pop
            end
            end
            """;
    }
}
