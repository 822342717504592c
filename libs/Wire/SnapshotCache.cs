using ExamPlatform.Internal.V1;
using Grpc.Core;

namespace ExamPlatform.Wire;

/// <summary>Problems by hash, fetched from Ingestion. Services in one process share the cache.</summary>
internal sealed class SnapshotCache(IngestionService.IngestionServiceClient ingestion)
{
    private const int Capacity = 4;
    private static readonly TimeSpan FetchTimeout = TimeSpan.FromMinutes(2);

    private readonly List<(string Hash, Task<Problem> Problem)> recent = [];

    public Task<Problem> GetAsync(string hash, CancellationToken cancellation)
    {
        lock (recent)
        {
            var known = recent.Find(entry => entry.Hash == hash).Problem;
            var problem = known is { IsFaulted: false, IsCanceled: false } ? known : Task.Run(() => FetchAsync(hash), default);
            recent.RemoveAll(entry => entry.Hash == hash);
            recent.Add((hash, problem));
            if (recent.Count > Capacity)
            {
                recent.RemoveAt(0);
            }

            return problem.WaitAsync(cancellation);
        }
    }

    /// <summary>Reads what is stored now, whatever is cached.</summary>
    public async Task<Problem> FetchAsync(string hash)
    {
        using var call = ingestion.GetSnapshot(new() { Hash = hash }, deadline: DateTime.UtcNow + FetchTimeout);
        using var content = new MemoryStream();
        await foreach (var piece in call.ResponseStream.ReadAllAsync())
        {
            piece.Content.WriteTo(content);
        }

        return new Snapshot(hash, content.ToArray()).Open();
    }
}
