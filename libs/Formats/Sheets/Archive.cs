using System.IO.Compression;
using System.IO.Hashing;

namespace ExamPlatform.Formats;

/// <summary>Opens zip archives, which xlsx and ods workbooks also are. Nothing is ever written to disk.</summary>
internal static class Archive
{
    private const int MostEntries = 20_000;
    private const int AlwaysPlausibleBytes = 16 << 20;
    private const int MostCompression = 100;

    /// <summary>The code page of the file names in a zip from Windows in western Europe. The zip does not declare it.</summary>
    private const int DosWestern = 850;

    public static bool IsZip(InputFile file) => file.Content.AsSpan().StartsWith("PK"u8);

    /// <summary>Checks the limits against the declared sizes, which is safe because unpacking never goes beyond them.</summary>
    /// <exception cref="InvalidDataException">It is damaged.</exception>
    public static ZipArchive Open(InputFile file, Source source, InputSize size)
    {
        // Merely listing the entries takes memory for each, so their signatures are counted first.
        source.Limit(file.Content.AsSpan().Count("PK\u0001\u0002"u8), MostEntries, "entries in this archive");
        var archive = Open(file, names: null);
        if (archive.Entries.Any(entry => entry.FullName.Contains('\uFFFD')))
        {
            archive.Dispose();
            archive = Open(file, CodePagesEncodingProvider.Instance.GetEncoding(DosWestern));
        }

        var unpacked = archive.Entries.Sum(entry => Math.Clamp(entry.Length, 0, int.MaxValue));
        var plausible = Math.Clamp((long)file.Content.Length * MostCompression, AlwaysPlausibleBytes, Limits.UnpackedBytes);
        source.Limit(unpacked, (int)plausible, "bytes in this file once it is unpacked");
        size.AddUnpacked(unpacked, source);
        return archive;
    }

    /// <summary>
    /// The files of a zip, named as in "all.zip/arts/rooms.csv". Those of a kind that is never read come empty.
    /// </summary>
    public static InputFile[] Unpack(InputFile zip, Source source, InputSize size)
    {
        try
        {
            using var archive = Open(zip, source, size);
            var entries = archive.Entries.Where(entry => !IsHidden(entry)).OrderBy(PathOf, StringComparer.Ordinal).ToArray();
            source.Limit(entries.Length, Limits.Tables, "files in this archive");
            source.Limit(entries.Sum(entry => entry.Length), Limits.Bytes, "bytes in this file once it is unpacked");
            if (entries.Any(entry => entry.IsEncrypted))
            {
                source.Error("This archive has a password. Unpack it, and give the files that it holds.");
                return [];
            }

            return Array.ConvertAll(entries, entry => new InputFile(
                $"{zip.Name}/{PathOf(entry)}", InputFiles.IsReadable(entry.Name) ? Content(entry) : []));
        }
        catch (Exception damage) when (damage is InvalidDataException or IOException or NotSupportedException)
        {
            source.Error("This is not a zip archive that can be read: it is damaged or cut short. Make it again.");
            return [];
        }
    }

    /// <exception cref="InvalidDataException">The entry is not what was packed, which .NET does not check by itself.</exception>
    public static void Verify(ZipArchiveEntry entry)
    {
        var checksum = new Crc32();
        using var stream = entry.Open();
        checksum.Append(stream);
        if (checksum.GetCurrentHashAsUInt32() != entry.Crc32)
        {
            throw new InvalidDataException();
        }
    }

    private static ZipArchive Open(InputFile file, Encoding? names) =>
        new(new MemoryStream(file.Content, writable: false), ZipArchiveMode.Read, leaveOpen: false, names);

    private static string PathOf(ZipArchiveEntry entry) => Clean.Text(entry.FullName.Replace('\\', '/'));

    private static bool IsHidden(ZipArchiveEntry entry) =>
        PathOf(entry).Split('/') is var path && (path[^1].Length == 0 || path[0] == "__MACOSX" || InputFiles.IsHidden(path[^1]));

    private static byte[] Content(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var content = new byte[Math.Max(0, entry.Length)];
        stream.ReadExactly(content);
        return Crc32.HashToUInt32(content) == entry.Crc32 ? content : throw new InvalidDataException();
    }
}
