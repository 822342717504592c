using ExamPlatform.Formats;

namespace ExamPlatform.Cli;

/// <summary>The files that commands read whole and write.</summary>
internal static class Files
{
    public static InputFile Read(string path) => new FileInfo(path) switch
    {
        _ when Directory.Exists(path) => throw new CommandException($"{path}: This is a folder."),
        { Exists: false } => throw new CommandException($"{path}: There is no such file."),
        { Length: > Limits.Bytes } => throw new CommandException($"{path}: It is over the limit of {Limits.Bytes >> 20} MB."),
        var file => new InputFile(file.Name, File.ReadAllBytes(path)),
    };

    /// <summary>Returns the folder if a file could be written in it. It does not create the folder.</summary>
    public static string RequireWritable(string folder)
    {
        var nearest = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        while (!Path.Exists(nearest) && Path.GetDirectoryName(nearest) is { } parent)
        {
            nearest = parent;
        }

        try
        {
            File.Create(Path.Combine(nearest, $".{Path.GetRandomFileName()}"), 1, FileOptions.DeleteOnClose).Dispose();
            return folder;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(
                $"Cannot write to {folder}: {nearest} is {(File.Exists(nearest) ? "a file" : "not writable")}.");
        }
    }

    /// <summary>Returns the paths.</summary>
    public static string[] Write(string folder, IEnumerable<InputFile> files)
    {
        RequireWritable(folder);
        return [.. files.Select(file => Write(PathIn(folder, file), file.Content))];
    }

    /// <summary>Overwrites nothing, since someone may have filled in an earlier copy.</summary>
    public static string[] WriteNew(string folder, InputFile[] files) =>
        files.Select(file => PathIn(folder, file)).FirstOrDefault(Path.Exists) is { } taken
            ? throw new CommandException($"{taken} exists, and will not be overwritten. Name another folder.")
            : Write(folder, files);

    public static string Write(string path, ReadOnlySpan<byte> content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        using var file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
        file.Write(content);
        return path;
    }

    // A name may have come from a server, and must not lead out of the folder.
    private static string PathIn(string folder, InputFile file) => Path.Combine(folder, Path.GetFileName(file.Name));
}
