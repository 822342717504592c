namespace ExamPlatform.Hosting;

/// <summary>
/// Locks between processes, which the system releases even after kill -9. Those that share reading can be held together.
/// </summary>
internal static class FileLocks
{
    public static FileStream Lock(string path, FileShare share) => new(path, FileMode.OpenOrCreate, FileAccess.Read, share);

    public static FileStream? TryLock(string path, FileShare share)
    {
        const int HeldOnLinux = 11, HeldOnMac = 35, HeldOnWindows = unchecked((int)0x80070020);
        try
        {
            return Lock(path, share);
        }
        catch (IOException failure) when (failure.HResult is HeldOnLinux or HeldOnMac or HeldOnWindows)
        {
            return null;
        }
    }
}
