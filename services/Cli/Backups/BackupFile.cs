using System.Data;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using Npgsql;

namespace ExamPlatform.Cli;

/// <summary>
/// A zip of every table in PostgreSQL's COPY format, with a manifest. It needs no pg_dump, which the PostgreSQL that the tool
/// obtains for itself lacks, and it restores into any version of PostgreSQL.
/// </summary>
internal sealed class BackupFile(string path, ZipArchive zip, BackupFile.Manifest manifest) : IDisposable
{
    private const int Format = 1;
    private const string ManifestName = "manifest.json";

    private static readonly JsonSerializerOptions Strict = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>Copies every table in one transaction. The file has a temporary name until it is complete.</summary>
    public static async Task WriteAsync(string path, NpgsqlConnection store, CancellationToken cancellation)
    {
        var temporary = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            await using (var file = CreatePrivate(temporary))
            {
                await WriteAsync(file, store, cancellation);
                file.Flush(flushToDisk: true);
            }

            File.Move(temporary, path);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    public static BackupFile Open(string path)
    {
        try
        {
            var zip = ZipFile.OpenRead(path);
            using var json = zip.GetEntry(ManifestName)?.Open() ?? throw new InvalidDataException();
            return JsonSerializer.Deserialize<Manifest>(json, Strict) is { Format: Format } manifest
                ? new BackupFile(path, zip, manifest)
                : throw Newer(path);
        }
        catch (Exception failure) when (failure is InvalidDataException or JsonException)
        {
            throw Damaged(path);
        }
    }

    /// <summary>Restores in one transaction. The services must have created the tables, and these must be empty.</summary>
    public async Task RestoreAsync(NpgsqlConnection store, CancellationToken cancellation)
    {
        await using var transaction = await store.BeginTransactionAsync(cancellation);
        var tables = await StoreSchema.TablesAsync(store);
        await store.RunAsync($"lock {string.Join(", ", tables.Select(table => table.Name))}");
        const string AnyData = "select from ingestion.timetables union all select from ingestion.parked_events "
            + "union all select from timetables.mt_events limit 1";
        if (await store.ReadAsync(AnyData, _ => true) is not [])
        {
            throw new CommandException(
                "The store is not empty, and a restore overwrites nothing. Name a new folder with --data.");
        }

        // The manifest's names go into SQL, so checking them against the database's own also prevents injection.
        if (!manifest.Tables.All(copy => tables.Exists(copy.Fits))
            || manifest.Sequences.Keys.Except((await StoreSchema.SequencesAsync(store)).Keys).Any())
        {
            throw Newer(path);
        }

        await store.RunAsync($"truncate {string.Join(", ", tables.Select(table => table.Name))}");
        foreach (var copy in manifest.Tables)
        {
            await RequireIntactAsync(copy, cancellation);
            await using var rows = zip.GetEntry(copy.Name)!.Open();
            await using var table =
                await store.BeginRawBinaryCopyAsync(Statement(copy.Name, copy.Columns, "from stdin"), cancellation);
            await rows.CopyToAsync(table, CancellationToken.None);
        }

        foreach (var (sequence, last) in manifest.Sequences.Where(sequence => sequence.Value is not null))
        {
            await store.RunAsync("select setval($1::regclass, $2)", sequence, last);
        }

        await transaction.CommitAsync(cancellation);
    }

    public void Dispose() => zip.Dispose();

    private static async Task WriteAsync(Stream file, NpgsqlConnection store, CancellationToken cancellation)
    {
        await using var transaction = await store.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellation);
        await using var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true);
        var copies = new List<TableCopy>();
        foreach (var table in await StoreSchema.TablesAsync(store))
        {
            using var hash = SHA256.Create();
            var copyOut = Statement(table.Name, table.Columns, "to stdout");
            await using (var rows = await store.BeginRawBinaryCopyAsync(copyOut, cancellation))
            await using (var entry = new CryptoStream(zip.CreateEntry(table.Name).Open(), hash, CryptoStreamMode.Write))
            {
                await rows.CopyToAsync(entry, cancellation);
            }

            copies.Add(new TableCopy(table.Name, table.Columns, Convert.ToHexStringLower(hash.Hash!)));
        }

        var manifest = copies.Count > 0
            ? new Manifest(Format, [.. copies], await StoreSchema.SequencesAsync(store))
            : throw new CommandException("The database holds nothing of ExamPlatform's.");
        await using var json = zip.CreateEntry(ManifestName).Open();
        await JsonSerializer.SerializeAsync(json, manifest, Strict, cancellation);
    }

    private static FileStream CreatePrivate(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        return new FileStream(path, options);
    }

    private static string Statement(string table, string[] columns, string direction) =>
        $"copy {table} ({string.Join(", ", columns)}) {direction} (format binary)";

    private static CommandException Damaged(string path) => new($"{path} is damaged, or is not a backup made by 'exams backup'.");

    private static CommandException Newer(string path) => new($"{path} was made by a newer version of ExamPlatform.");

    private async Task RequireIntactAsync(TableCopy copy, CancellationToken cancellation)
    {
        try
        {
            await using var rows = zip.GetEntry(copy.Name)?.Open() ?? throw Damaged(path);
            if (Convert.ToHexStringLower(await SHA256.HashDataAsync(rows, cancellation)) != copy.Sha256)
            {
                throw Damaged(path);
            }
        }
        catch (InvalidDataException)
        {
            throw Damaged(path);
        }
    }

    internal sealed record Manifest(int Format, TableCopy[] Tables, Dictionary<string, long?> Sequences);

    internal sealed record TableCopy(string Name, string[] Columns, string Sha256)
    {
        public bool Fits(StoredTable table) => table.Name == Name && Columns.All(table.Columns.Contains);
    }
}
