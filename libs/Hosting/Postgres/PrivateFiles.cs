namespace ExamPlatform.Hosting;

/// <summary>Keeps the store, with its password and its students' names, from the machine's other users.</summary>
internal static class PrivateFiles
{
    /// <summary>
    /// Also tightens a folder that exists, since a copy or a restore loosens modes and PostgreSQL then refuses it.
    /// </summary>
    public static string CreateFolder(string path)
    {
        Directory.CreateDirectory(path);
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }

        return path;
    }
}
