using Google.Rpc;
using Grpc.Core;

namespace ExamPlatform.Client;

/// <summary>Reads the details of a refused call. <c>Status.Detail</c> is always a message for people.</summary>
public static class Errors
{
    /// <summary>One of <see cref="Contracts.ErrorReasons"/>, or null when the error has none.</summary>
    public static string? Reason(this RpcException error) => error.GetRpcStatus()?.GetDetail<ErrorInfo>()?.Reason;

    /// <summary>A sentence for each rule that a change would break, and for each fault in a field or file.</summary>
    public static IReadOnlyList<string> Violations(this RpcException error)
    {
        var status = error.GetRpcStatus();
        var rules = status?.GetDetail<PreconditionFailure>()?.Violations.Select(violation => violation.Description);
        var fields = status?.GetDetail<BadRequest>()?.FieldViolations.Select(violation => violation.Description);
        return [.. rules ?? [], .. fields ?? []];
    }
}
