using System.IO.Compression;

namespace ExamPlatform.Exports;

/// <summary>The numbered objects of a PDF file, written as they come so that only their offsets stay in memory.</summary>
internal sealed class PdfObjects : IDisposable
{
    private readonly MemoryStream file = new();
    private readonly List<long> offsets = [];

    public PdfObjects() => Append("%PDF-1.7\n%\u00E2\u00E3\u00CF\u00D3\n");

    /// <summary>A string in hexadecimal, in which nothing that a user wrote can be taken for syntax.</summary>
    public static string Text(string text) => $"<FEFF{Hex(text)}>";

    public static string Hex(string text) => Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(text));

    /// <summary>A number for an object that others refer to before it is written.</summary>
    public int Reserve()
    {
        offsets.Add(0);
        return offsets.Count;
    }

    public int Add(string body, int? reserved = null)
    {
        var number = Begin(reserved);
        Append($"{body}\nendobj\n");
        return number;
    }

    public int AddStream(byte[] content, string entries = "")
    {
        using var packed = new MemoryStream();
        using (var packer = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 3 }, leaveOpen: true))
        {
            packer.Write(content);
        }

        var number = Begin(reserved: null);
        Append($"<</Length {packed.Length}/Filter/FlateDecode{entries}>>\nstream\n");
        packed.WriteTo(file);
        Append("\nendstream\nendobj\n");
        return number;
    }

    public byte[] Finish(int catalog, int information)
    {
        var table = file.Position;
        Append($"xref\n0 {offsets.Count + 1}\n0000000000 65535 f \n");
        offsets.ForEach(offset => Append($"{offset:D10} 00000 n \n"));
        Append($"trailer\n<</Size {offsets.Count + 1}/Root {catalog} 0 R/Info {information} 0 R>>\nstartxref\n{table}\n%%EOF\n");
        return file.ToArray();
    }

    public void Dispose() => file.Dispose();

    private int Begin(int? reserved)
    {
        var number = reserved ?? Reserve();
        offsets[number - 1] = file.Position;
        Append($"{number} 0 obj\n");
        return number;
    }

    private void Append(string text) => file.Write(Encoding.Latin1.GetBytes(text));
}
