using ExamPlatform.Contracts;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Grpc.Core;

namespace ExamPlatform.Wire;

/// <summary>Errors as AIP-193 has them: a code, a stable reason, advice for people and details for programs.</summary>
internal static class Refusal
{
    public static RpcException Of(StatusCode code, string reason, string message, params IMessage[] details) =>
        new Google.Rpc.Status
        {
            Code = (int)code,
            Message = message,
            Details = { Any.Pack(new ErrorInfo { Reason = reason, Domain = ErrorReasons.Domain }), details.Select(Any.Pack) },
        }.ToRpcException();

    public static RpcException Invalid(string field, string message) =>
        Of(StatusCode.InvalidArgument, ErrorReasons.InvalidField, message, new BadRequest
        {
            FieldViolations = { new BadRequest.Types.FieldViolation { Field = field, Description = message } },
        });

    public static RpcException NotFound(string reason, string message) => Of(StatusCode.NotFound, reason, message);
}
