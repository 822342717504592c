using System.Numerics;
using static System.Buffers.Binary.BinaryPrimitives;

namespace ExamPlatform.Exports;

/// <summary>
/// A font with only the glyphs that a document uses. The others are emptied, so that glyphs keep their numbers.
/// </summary>
internal static class TrueTypeSubset
{
    private const int ChecksumAdjustmentAt = 8;
    private const int LocationFormatAt = 50;

    public static byte[] Of(Typeface face, IEnumerable<int> used)
    {
        var (head, outlines, locations) = (face.Table("head"), face.Table("glyf"), face.Table("loca"));
        var wide = ReadInt16BigEndian(head.AsSpan(LocationFormatAt)) == 1;
        int Start(int glyph) =>
            wide ? ReadInt32BigEndian(locations.AsSpan(glyph * 4)) : ReadUInt16BigEndian(locations.AsSpan(glyph * 2)) * 2;
        byte[] Outline(int glyph) => outlines[Start(glyph)..Start(glyph + 1)];
        IEnumerable<int> WithParts(int glyph) => Parts(Outline(glyph)).SelectMany(WithParts).Append(glyph);

        var kept = used.Append(0).SelectMany(WithParts).ToHashSet();
        var keptOutlines = new List<byte>();
        var count = (locations.Length / (wide ? 4 : 2)) - 1;
        var keptLocations = new byte[(count + 1) * 4];
        for (var glyph = 0; glyph < count; glyph++)
        {
            keptOutlines.AddRange(kept.Contains(glyph) ? Padded(Outline(glyph)) : []);
            WriteInt32BigEndian(keptLocations.AsSpan((glyph + 1) * 4), keptOutlines.Count);
        }

        WriteInt32BigEndian(head.AsSpan(ChecksumAdjustmentAt), 0);
        WriteInt16BigEndian(head.AsSpan(LocationFormatAt), 1);
        (string Tag, byte[] Content) Unchanged(string tag) => (tag, face.Table(tag));
        return Assemble(
        [
            Unchanged("cvt "), Unchanged("fpgm"), ("glyf", [.. keptOutlines]), ("head", head), Unchanged("hhea"),
            Unchanged("hmtx"), ("loca", keptLocations), Unchanged("maxp"), Unchanged("prep"),
        ]);
    }

    /// <summary>The glyphs that a composite is built from, such as a letter and its accent.</summary>
    private static IEnumerable<int> Parts(byte[] outline)
    {
        const int WideOffsets = 0x01, OneScale = 0x08, MoreParts = 0x20, TwoScales = 0x40, Matrix = 0x80;
        var more = outline.Length > 0 && ReadInt16BigEndian(outline) < 0;
        for (var at = 10; more;)
        {
            int flags = ReadUInt16BigEndian(outline.AsSpan(at));
            int Bytes(int flag, int length) => (flags & flag) == 0 ? 0 : length;

            yield return ReadUInt16BigEndian(outline.AsSpan(at + 2));
            at += 6 + Bytes(WideOffsets, 2) + Bytes(OneScale, 2) + Bytes(TwoScales, 4) + Bytes(Matrix, 8);
            more = (flags & MoreParts) != 0;
        }
    }

    private static byte[] Assemble((string Tag, byte[] Content)[] inOrderOfTag)
    {
        const int HeaderBytes = 12, EntryBytes = 16;
        var tables = Array.FindAll(inOrderOfTag, table => table.Content.Length > 0);
        var directory = new byte[HeaderBytes + (EntryBytes * tables.Length)];
        var depth = BitOperations.Log2((uint)tables.Length);
        int[] header = [1, 0, tables.Length, EntryBytes << depth, depth, EntryBytes * (tables.Length - (1 << depth))];
        foreach (var (place, field) in header.Index())
        {
            WriteUInt16BigEndian(directory.AsSpan(place * 2), (ushort)field);
        }

        var body = new List<byte>();
        foreach (var (place, (tag, content)) in tables.Index())
        {
            var entry = directory.AsSpan(HeaderBytes + (EntryBytes * place));
            var padded = Padded(content);
            Encoding.ASCII.GetBytes(tag, entry);
            WriteUInt32BigEndian(entry[4..], padded.Chunk(4).Aggregate(0u, (sum, word) => sum + ReadUInt32BigEndian(word)));
            WriteInt32BigEndian(entry[8..], directory.Length + body.Count);
            WriteInt32BigEndian(entry[12..], content.Length);
            body.AddRange(padded);
        }

        return [.. directory, .. body];
    }

    private static byte[] Padded(byte[] bytes) => [.. bytes, .. new byte[-bytes.Length & 3]];
}
