using ExamPlatform.V1;
using Google.Protobuf;
using Grpc.Core;
using File = ExamPlatform.V1.File;

namespace ExamPlatform.Client;

/// <summary>Sends and receives whole files over the streaming calls.</summary>
public static class Transfers
{
    private const int PieceBytes = 1024 * 1024;

    /// <summary>Imports the request's files, however large, a piece at a time.</summary>
    public static async Task<ImportProblemResponse> ImportAsync(
        this PlatformClient client, ImportProblemRequest request, CancellationToken cancellation = default)
    {
        using var call = client.Timetables.UploadProblem(cancellationToken: cancellation);
        var heading = request.Clone();
        heading.Files.Clear();
        try
        {
            await call.RequestStream.WriteAsync(heading, cancellation).ConfigureAwait(false);
            foreach (var piece in request.Files.SelectMany(Pieces))
            {
                await call.RequestStream.WriteAsync(new() { Files = { piece } }, cancellation).ConfigureAwait(false);
            }

            await call.RequestStream.CompleteAsync().ConfigureAwait(false);
        }
        catch (RpcException)
        {
            // The server answered before the last piece. Its answer, or the same error, comes below.
        }

        return await call.ResponseAsync.ConfigureAwait(false);
    }

    /// <summary>Exports a revision. Only the format <c>solution</c> gives more than one file.</summary>
    public static async Task<IReadOnlyList<File>> ExportAsync(
        this PlatformClient client, ExportRevisionRequest request, CancellationToken cancellation = default)
    {
        using var call = client.History.ExportRevision(request, cancellationToken: cancellation);
        var pieces = await call.ResponseStream.ReadAllAsync(cancellation).ToListAsync(cancellation).ConfigureAwait(false);
        return [.. pieces.GroupBy(piece => piece.Filename).Select(Join)];
    }

    private static IEnumerable<File> Pieces(File file)
    {
        for (var start = 0; start == 0 || start < file.Content.Length; start += PieceBytes)
        {
            var piece = file.Content.Memory.Slice(start, Math.Min(PieceBytes, file.Content.Length - start));
            yield return new File(file) { Content = UnsafeByteOperations.UnsafeWrap(piece) };
        }
    }

    private static File Join(IEnumerable<File> pieces)
    {
        using var content = new MemoryStream();
        foreach (var piece in pieces)
        {
            piece.Content.WriteTo(content);
        }

        return new File(pieces.First()) { Content = UnsafeByteOperations.UnsafeWrap(content.ToArray()) };
    }
}
