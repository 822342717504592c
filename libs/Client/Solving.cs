using ExamPlatform.V1;
using Grpc.Core;

namespace ExamPlatform.Client;

/// <summary>Follows a solve.</summary>
public static class Solving
{
    /// <summary>Waits for a solve to end, showing each state on the way. Cancelling ends the wait, not the solve.</summary>
    public static async Task<Solve> WaitForSolveAsync(
        this PlatformClient client, string name, Action<Solve>? progress = null, CancellationToken cancellation = default)
    {
        using var call = client.Solves.WatchSolve(new() { Name = name }, cancellationToken: cancellation);
        await foreach (var solve in call.ResponseStream.ReadAllAsync(cancellation).ConfigureAwait(false))
        {
            progress?.Invoke(solve);
            if (solve.Done)
            {
                return solve;
            }
        }

        throw new RpcException(new Status(StatusCode.Unavailable, "The platform hung up before the solve ended."));
    }
}
