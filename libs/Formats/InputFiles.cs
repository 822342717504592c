namespace ExamPlatform.Formats;

/// <summary>Finds the files that make up one input.</summary>
internal static class InputFiles
{
    private const StringComparison Loosely = StringComparison.OrdinalIgnoreCase;

    private static readonly string[] OfBenchmarks =
        [".stu", ".slt", ".rom", ".isl", ".lec", ".crs", ".exam", .. TableKinds.All.Select(kind => $".{kind.Name}.csv")];

    public static string[] OfText { get; } = [".csv", ".tsv", ".txt"];

    /// <summary>A folder's files, X.stu or X.exam with the files of that name beside it, or else the one file.</summary>
    /// <exception cref="IOException">The path is missing, unreadable or too large. The message is for the user.</exception>
    public static IReadOnlyList<InputFile> Gather(string path)
    {
        try
        {
            var files = Find(path).OrderBy(file => file.Name, StringComparer.Ordinal).ToArray();
            var read = Array.FindAll(files, file => IsReadable(file.Name) || file.Name.EndsWith(".zip", Loosely));
            if (read.Sum(file => file.Length) > Limits.Bytes && read.Any(file => IsReadable(file.Name)))
            {
                // The archives in a folder of tables are usually its backups, which must not take it over the limit.
                read = Array.FindAll(read, file => IsReadable(file.Name));
            }

            if (read.Sum(file => file.Length) > Limits.Bytes)
            {
                throw new IOException($"{path}: The input is larger than the limit of {Limits.Bytes >> 20} MB.");
            }

            // The other files go by name alone, so that the report can list them as not read.
            var others = files.Except(read).Where(file => !file.Name.Any(char.IsControl)).Take(Limits.Tables - read.Length);
            return
            [
                .. read.Select(file => new InputFile(file.Name, File.ReadAllBytes(file.FullName))),
                .. others.Select(file => new InputFile(file.Name, [])),
            ];
        }
        catch (UnauthorizedAccessException denied)
        {
            throw new IOException($"{path}: {denied.Message}", denied);
        }
    }

    public static bool IsReadable(string name) =>
        OfBenchmarks.Concat(OfText).Concat(Workbook.Extensions).Any(ending => name.EndsWith(ending, Loosely));

    /// <summary>Spreadsheets and file managers leave lock files and metadata files beside the real ones.</summary>
    public static bool IsHidden(string name) => name.StartsWith('.') || name.StartsWith("~$", StringComparison.Ordinal);

    private static IEnumerable<FileInfo> Find(string path)
    {
        if (Directory.Exists(path))
        {
            return new DirectoryInfo(path).EnumerateFiles().Where(file => !IsHidden(file.Name));
        }

        if (!File.Exists(path))
        {
            throw new FileNotFoundException($"{path}: There is no such file or folder.", path);
        }

        var named = new FileInfo(path);
        // X.stu and X.exam are two different problems, so naming one leaves the other out.
        var rival = named.Extension.ToLowerInvariant() switch
        {
            ".exam" => ".stu",
            ".stu" or ".slt" or ".rom" or ".crs" => ".exam",
            _ => null,
        };
        if (rival is null)
        {
            return [named];
        }

        var stem = Path.GetFileNameWithoutExtension(named.Name);
        var wanted = OfBenchmarks.Where(ending => ending != rival).Select(ending => stem + ending).ToArray();
        return named.Directory!.EnumerateFiles().Where(file => wanted.Contains(file.Name, StringComparer.OrdinalIgnoreCase));
    }
}
