namespace ExamPlatform.Ingestion;

/// <summary>
/// One JSON text as a change to another: runs of new bytes, each followed by a run copied from the old text. It works on
/// bytes, not on problems, so a snapshot comes back with its hash even after a later version has changed the domain's types.
/// </summary>
internal static class Patch
{
    public static byte[] Between(ReadOnlySpan<byte> before, ReadOnlySpan<byte> after)
    {
        var known = new Dictionary<int, int>();
        for (var at = 0; at < before.Length; at += Piece(before, at).Length)
        {
            known[HashOf(Piece(before, at))] = at;
        }

        using var patch = new MemoryStream();
        using var writer = new BinaryWriter(patch);
        var written = 0;
        for (var at = 0; at < after.Length;)
        {
            var piece = Piece(after, at);
            var shared = known.TryGetValue(HashOf(piece), out var source) ? before[source..].CommonPrefixLength(after[at..]) : 0;
            if (shared >= piece.Length)
            {
                Write(writer, after[written..at], source, shared);
                written = at + shared;
            }

            at += Math.Max(shared, piece.Length);
        }

        Write(writer, after[written..], 0, 0);
        return patch.ToArray();
    }

    public static ArraySegment<byte> Apply(ReadOnlySpan<byte> before, ArraySegment<byte> patch)
    {
        using var after = new MemoryStream(before.Length + patch.Count);
        using var reader = new BinaryReader(new MemoryStream(patch.Array!, patch.Offset, patch.Count));
        try
        {
            while (reader.BaseStream.Position < patch.Count)
            {
                after.Write(reader.ReadBytes(Math.Min(reader.Read7BitEncodedInt(), patch.Count)));
                after.Write(before.Slice(reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt()));
            }
        }
        catch (Exception error) when (error is ArgumentException or EndOfStreamException or FormatException)
        {
            throw new InvalidDataException("The change does not fit the snapshot that it was made from.", error);
        }

        return new ArraySegment<byte>(after.GetBuffer(), 0, (int)after.Length);
    }

    // Up to the start of the next object, so that each student is one piece.
    private static ReadOnlySpan<byte> Piece(ReadOnlySpan<byte> json, int at) =>
        json[(at + 1)..].IndexOf((byte)'{') is var length and >= 0 ? json.Slice(at, length + 1) : json[at..];

    private static int HashOf(ReadOnlySpan<byte> piece)
    {
        var hash = new HashCode();
        hash.AddBytes(piece);
        return hash.ToHashCode();
    }

    private static void Write(BinaryWriter writer, ReadOnlySpan<byte> fresh, int copyFrom, int copyLength)
    {
        writer.Write7BitEncodedInt(fresh.Length);
        writer.Write(fresh);
        writer.Write7BitEncodedInt(copyFrom);
        writer.Write7BitEncodedInt(copyLength);
    }
}
