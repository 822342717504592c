namespace ExamPlatform.Cli;

internal sealed record ServerAddresses(Uri Console, Uri Grpc);

/// <summary>
/// The embedded store's folder, where a running <c>serve</c> leaves its addresses. They count only while it holds a lock,
/// which the system releases even after kill -9.
/// </summary>
internal sealed class DataFolder(string path)
{
    private const int TriesAtLock = 20;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    public bool HasStore => Directory.Exists(Path.Combine(path, "postgres"));

    private string LockFile => Path.Combine(path, "serve.lock");

    private string AddressFile => Path.Combine(path, "serve.addresses");

    public void RequireStore()
    {
        if (!HasStore)
        {
            throw new CommandException(
                $"There is no store in {path} yet. 'exams solve' makes one, and --data names another folder.");
        }
    }

    /// <summary>Waits for a server that is still starting.</summary>
    public async Task<ServerAddresses?> FindServerAsync(CancellationToken cancellation)
    {
        while (File.Exists(LockFile))
        {
            await using var free = TryLock(FileShare.Read);
            if (free is not null)
            {
                break;
            }

            if (File.Exists(AddressFile) && await File.ReadAllLinesAsync(AddressFile, cancellation) is [var console, var grpc])
            {
                return new ServerAddresses(new Uri(console), new Uri(grpc));
            }

            await Task.Delay(Pause, cancellation);
        }

        return null;
    }

    /// <summary>Makes this process the folder's server until the result is disposed.</summary>
    public async Task<IAsyncDisposable> LockAsync(CancellationToken cancellation)
    {
        Directory.CreateDirectory(path);

        // A command that is only looking for a server holds the lock too, for a moment.
        for (var tries = 0; tries < TriesAtLock; tries++)
        {
            if (TryLock(FileShare.None) is { } folderLock)
            {
                File.Delete(AddressFile);
                return folderLock;
            }

            await Task.Delay(Pause, cancellation);
        }

        throw new CommandException($"{path} is already being served, at {(await FindServerAsync(cancellation))?.Console}.");
    }

    public void WriteAddresses(ServerAddresses addresses)
    {
        File.WriteAllLines($"{AddressFile}.new", [addresses.Console.ToString(), addresses.Grpc.ToString()]);
        File.Move($"{AddressFile}.new", AddressFile, overwrite: true);
    }

    private FileStream? TryLock(FileShare share) => Hosting.FileLocks.TryLock(LockFile, share);
}
