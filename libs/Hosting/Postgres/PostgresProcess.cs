namespace ExamPlatform.Hosting;

/// <summary>A PostgreSQL server that is alive.</summary>
internal sealed record PostgresProcess(int Id, int Port)
{
    /// <summary>Null when the file is missing, or was left by a server that has died.</summary>
    public static PostgresProcess? FromPidFile(string pidFile)
    {
        try
        {
            return File.ReadAllLines(pidFile) is [var idLine, _, _, var portLine, ..]
                && int.TryParse(idLine, CultureInfo.InvariantCulture, out var process)
                && int.TryParse(portLine, CultureInfo.InvariantCulture, out var port)
                && IsPostgres(process)
                ? new PostgresProcess(process, port)
                : null;
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    private static bool IsPostgres(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            var state = OperatingSystem.IsLinux() ? File.ReadAllText($"/proc/{id}/stat") : "";
            var zombie = state.Contains(") Z ", StringComparison.Ordinal);
            return !zombie && process.ProcessName.StartsWith("postgres", StringComparison.Ordinal);
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException or IOException)
        {
            return false;
        }
    }
}
