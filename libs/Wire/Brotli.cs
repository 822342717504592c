using System.IO.Compression;

namespace ExamPlatform.Wire;

internal static class Brotli
{
    private const int Quality = 2;
    private const int WindowBits = 22;

    public static byte[] Compress(ReadOnlySpan<byte> plain)
    {
        var packed = GC.AllocateUninitializedArray<byte>(BrotliEncoder.GetMaxCompressedLength(plain.Length));
        return BrotliEncoder.TryCompress(plain, packed, out var length, Quality, WindowBits)
            ? packed[..length]
            : throw new InvalidOperationException("Brotli needed more room than it said it would.");
    }

    /// <exception cref="InvalidDataException">The bytes are not Brotli.</exception>
    public static ArraySegment<byte> Decompress(byte[] packed)
    {
        using var source = new BrotliStream(new MemoryStream(packed), CompressionMode.Decompress);
        using var plain = new MemoryStream();
        try
        {
            source.CopyTo(plain);
        }
        catch (InvalidOperationException error)
        {
            throw new InvalidDataException("The compressed data is damaged.", error);
        }

        return new ArraySegment<byte>(plain.GetBuffer(), 0, (int)plain.Length);
    }
}
