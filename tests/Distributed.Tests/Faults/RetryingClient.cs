using ExamPlatform.V1;
using Grpc.Core;

namespace ExamPlatform.Distributed.Tests;

/// <summary>Repeats each command, under one request id, until it is answered, and records which were accepted.</summary>
internal sealed class RetryingClient(Uri address, string timetable)
{
    /// <summary>The reasons of the moves that were accepted.</summary>
    public List<string> Moves { get; } = [];

    /// <summary>The reasons of the solves that were accepted.</summary>
    public List<string> Solves { get; } = [];

    public async Task MoveAsync(string reason, string exam, string slot)
    {
        var move = new MoveExamRequest
        {
            Parent = Names.Timetable(timetable),
            Move = new() { Exam = exam, Slot = slot },
            Reason = reason,
            RequestId = reason,
        };
        try
        {
            await RetryAsync(async client => await client.Editing.MoveExamAsync(move));
            Moves.Add(reason);
        }
        catch (RpcException refusal) when (refusal.Reason() is ErrorReasons.HardRuleBroken or ErrorReasons.NothingToChange)
        {
            // A refusal is an answer too, and must leave no revision.
        }
    }

    public async Task SolveAsync(string reason, int replicas)
    {
        await RetryAsync(async client => await client.Solves.StartSolveAsync(new()
        {
            Parent = Names.Timetable(timetable),
            Settings = new() { Seconds = 1, Threads = 1, Replicas = replicas },
            Reason = reason,
            RequestId = reason,
        }));
        Solves.Add(reason);
    }

    /// <summary>
    /// Calls until the result is not null. Each try opens a new channel, to avoid gRPC's reconnection back-off.
    /// </summary>
    public Task<T> RetryAsync<T>(Func<PlatformClient, Task<T>> call, string what = "an answer")
        where T : class => Eventually.GetAsync(
        async () =>
        {
            using var client = PlatformClient.Connect(address);
            try
            {
                return await call(client).WaitAsync(Eventually.Deadline);
            }
            catch (RpcException failure) when (Outage.IsTransient(failure) || failure.Reason() == ErrorReasons.TimetableBusy)
            {
                return null;
            }
        },
        what,
        Eventually.Deadline * 2);
}
