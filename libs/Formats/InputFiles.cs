namespace ExamPlatform.Formats;

/// <summary>Finds the files that make up one input.</summary>
internal static class InputFiles
{
    private static readonly string[] OfBenchmarks =
        [".stu", ".slt", ".rom", ".isl", ".lec", ".crs", ".exam", .. TableKinds.All.Select(kind => $".{kind.Name}.csv")];

    private static readonly string[] OfTables = [".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods"];

    /// <summary>A folder's files, X.stu or X.exam with the files of that name beside it, or else the one file.</summary>
    /// <exception cref="IOException">The path is missing, unreadable or too large. The message is for the user.</exception>
    public static IReadOnlyList<InputFile> Gather(string path)
    {
        try
        {
            var files = Find(path).OrderBy(file => file.Name, StringComparer.Ordinal).ToArray();
            if (files.Sum(file => file.Length) > Limits.Bytes)
            {
                throw new IOException($"{path}: The input is larger than the limit of {Limits.Bytes >> 20} MB.");
            }

            return Array.ConvertAll(files, file => new InputFile(file.Name, File.ReadAllBytes(file.FullName)));
        }
        catch (UnauthorizedAccessException denied)
        {
            throw new IOException($"{path}: {denied.Message}", denied);
        }
    }

    private static IEnumerable<FileInfo> Find(string path)
    {
        if (Directory.Exists(path))
        {
            // Spreadsheets and file managers leave lock files and shadows beside the real ones.
            return new DirectoryInfo(path).EnumerateFiles()
                .Where(file => !file.Name.StartsWith('.') && !file.Name.StartsWith("~$", StringComparison.Ordinal))
                .Where(file => OfBenchmarks.Concat(OfTables).Contains(file.Extension, StringComparer.OrdinalIgnoreCase));
        }

        if (!File.Exists(path))
        {
            throw new FileNotFoundException($"{path}: There is no such file or folder.", path);
        }

        var named = new FileInfo(path);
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
