using System.Collections.Concurrent;
using System.IO.Compression;
using System.Runtime.InteropServices;
using HarfBuzzSharp;

namespace ExamPlatform.Exports;

/// <summary>A font that ships inside this assembly. It is unpacked when first needed, and then shared by all exports.</summary>
internal sealed class Typeface
{
    /// <summary>PDF measures glyphs in thousandths of the type size.</summary>
    public const int UnitsPerEm = 1000;

    private static readonly Typeface Regular = new("NotoSans-Regular.ttf");
    private static readonly Typeface Bold = new("NotoSans-Bold.ttf");

    // The largest is last, so that it is unpacked only for text that needs it.
    private static readonly Typeface[] Fallbacks =
    [
        new("NotoSansArabic-Regular.ttf"), new("NotoSansHebrew-Regular.ttf"), new("NotoSansTamil-Regular.ttf"),
        new("NotoSansThai-Regular.ttf"), new("NotoSansDevanagari-Regular.ttf"), new("NotoSansBengali-Regular.ttf"),
        new("wqy-microhei.ttc"),
    ];

    private static readonly ConcurrentDictionary<Rune, bool> Printable = [];

    private readonly Lazy<(Face Face, Font Font)> loaded;

    private Typeface(string file)
    {
        Name = Path.GetFileNameWithoutExtension(file);
        loaded = new(() => Load(file));
    }

    public string Name { get; }

    public Font Font => loaded.Value.Font;

    /// <summary>A letter that no font has is printed as an empty box, so that its absence shows.</summary>
    public static Typeface For(Rune letter, bool bold)
    {
        var usual = bold ? Bold : Regular;
        return letter.IsAscii || usual.Has(letter) ? usual : Array.Find(Fallbacks, face => face.Has(letter)) ?? usual;
    }

    /// <summary>
    /// Whether the fonts have every letter of a text. True also where HarfBuzz cannot load, since no PDF is made there.
    /// </summary>
    public static bool CanPrint(string text)
    {
        try
        {
            return Ascii.IsValid(text) || text.EnumerateRunes().All(letter =>
                letter.IsAscii || Printable.GetOrAdd(letter, one => IsInvisible(one) || For(one, bold: false).Has(one)));
        }
        catch (Exception missing) when (missing is DllNotFoundException or TypeInitializationException)
        {
            return true;
        }

        // Joiners and variation selectors only steer the letters beside them.
        static bool IsInvisible(Rune letter) => Rune.GetUnicodeCategory(letter) == UnicodeCategory.Format
            || letter.Value is (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF);
    }

    /// <summary>Empty if the font has no such table.</summary>
    public byte[] Table(string tag)
    {
        using var table = loaded.Value.Face.ReferenceTable(Tag.Parse(tag));
        return table.AsSpan().ToArray();
    }

    private static (Face, Font) Load(string file)
    {
        using var packed =
            new BrotliStream(typeof(Typeface).Assembly.GetManifestResourceStream(file)!, CompressionMode.Decompress);
        using var unpacked = new MemoryStream();
        packed.CopyTo(unpacked);

        // HarfBuzz reads the font in place for as long as the process lives.
        var length = (int)unpacked.Length;
        var memory = Marshal.AllocHGlobal(length);
        Marshal.Copy(unpacked.GetBuffer(), 0, memory, length);
        using var blob = new Blob(memory, length, MemoryMode.ReadOnly);
        var face = new Face(blob, 0);
        var font = new Font(face);
        font.SetScale(UnitsPerEm, UnitsPerEm);
        return (face, font);
    }

    private bool Has(Rune letter) => Font.TryGetNominalGlyph((uint)letter.Value, out _);
}
