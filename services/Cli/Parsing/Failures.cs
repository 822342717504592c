using Grpc.Core;

namespace ExamPlatform.Cli;

/// <summary>Turns whatever ended a command into a message and an exit code.</summary>
internal static class Failures
{
    public static Exit Report(Exception failure, bool interrupted)
    {
        switch (failure)
        {
            case OperationCanceledException or RpcException { StatusCode: StatusCode.Cancelled } when interrupted:
                Terminal.Error("Interrupted.");
                return Exit.Failed;
            case RpcException refusal:
                return Report(refusal);
            case CommandException or StartupException or IOException or UnauthorizedAccessException:
                Terminal.Error(failure.Message);
                return (failure as CommandException)?.Exit ?? Exit.Refused;
            case OutOfMemoryException or AggregateException { InnerException: OutOfMemoryException }:
                Terminal.Error("There is not enough memory for this command. Give it more, or use a smaller input.");
                return Exit.Refused;
            default:
                var debugging =
                    "debug".Equals(Environment.GetEnvironmentVariable("EXAMS_LOG_LEVEL"), StringComparison.OrdinalIgnoreCase);
                Terminal.Error($"Something went wrong that should not have: {failure.Message}");
                Terminal.Note(debugging ? failure.ToString() : "Run it again with EXAMS_LOG_LEVEL=debug to see where.");
                return Exit.Refused;
        }
    }

    private static Exit Report(RpcException refusal)
    {
        var detail = refusal.Status.Detail;
        Terminal.Error(refusal switch
        {
            { Status.DebugException: { } cause } =>
                $"The platform does not answer: {cause.GetBaseException().Message.TrimEnd('.')}. "
                + "--server takes its gRPC address.",
            { StatusCode: StatusCode.Unauthenticated } => $"{detail} Give it with --token or in EXAMS_TOKEN.",
            _ => detail,
        });
        foreach (var violation in refusal.Violations().Where(violation => !detail.Contains(violation, StringComparison.Ordinal)))
        {
            Terminal.Note($"  {violation}");
        }

        return refusal.Reason() is ErrorReasons.HardRuleBroken or ErrorReasons.HistoryDamaged ? Exit.Failed : Exit.Refused;
    }
}
