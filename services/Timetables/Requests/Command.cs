using System.Security.Cryptography;
using System.Text;
using Google.Protobuf;

namespace ExamPlatform.Timetables;

/// <summary>What every request for a change has: who, why, what they last saw, and how to know a repeat.</summary>
internal sealed record Command(string Author, string Reason, string Etag, RequestMark? Request)
{
    public static Command Of(IMessage request, ServerCallContext context, string reason, string requestId, string etag = "")
    {
        var digest = SHA256.HashData([.. Encoding.UTF8.GetBytes(request.Descriptor.FullName), .. request.ToByteArray()]);
        return new Command(
            Fields.Text("author", context.Author(), 256),
            Fields.Text("reason", reason.Trim(), 2000),
            etag,
            requestId.Length == 0
                ? null
                : new(Fields.Text("request_id", requestId, 128), Convert.ToHexStringLower(digest, 0, 16)));
    }

    public Command WithReasonRequired() =>
        Reason.Length > 0 ? this : throw Refusal.Invalid("reason", "Give a reason: it is kept in the history.");

    public void RefuseIfStale(TimetableState state)
    {
        if (Etag.Length > 0 && Etag != state.Etag())
        {
            throw Refusals.Stale(state);
        }
    }
}
