using ExamPlatform.V1;
using Grpc.Core;
using Grpc.Core.Interceptors;
using Grpc.Net.Client;

namespace ExamPlatform.Client;

/// <summary>Every service of the public API, at one address. It is safe to share between threads.</summary>
public sealed class PlatformClient : IDisposable
{
    private const int LargestAnswerBytes = 256 * 1024 * 1024;

    private readonly GrpcChannel? ownChannel;

    /// <summary>Calls through a channel that the caller owns, with a bearer token if one is given.</summary>
    public PlatformClient(CallInvoker invoker, string? token = null)
    {
        if (!string.IsNullOrEmpty(token))
        {
            invoker = invoker.Intercept(headers =>
            {
                // A copy, because the caller may use its headers for another call.
                Metadata signed = [.. headers, new("authorization", $"Bearer {token}")];
                return signed;
            });
        }

        Timetables = new(invoker);
        Solves = new(invoker);
        History = new(invoker);
        Editing = new(invoker);
        Explanations = new(invoker);
        Enrolments = new(invoker);
    }

    private PlatformClient(GrpcChannel channel, string? token)
        : this(channel.CreateCallInvoker(), token) => ownChannel = channel;

    /// <summary>Imports, and the list of timetables.</summary>
    public TimetableService.TimetableServiceClient Timetables { get; }

    /// <summary>Starting, watching and stopping solves.</summary>
    public SolveService.SolveServiceClient Solves { get; }

    /// <summary>Revisions, differences, verification and exports.</summary>
    public HistoryService.HistoryServiceClient History { get; }

    /// <summary>Moves, edits, reverts and publishing.</summary>
    public EditingService.EditingServiceClient Editing { get; }

    /// <summary>Why a revision is as it is.</summary>
    public ExplanationService.ExplanationServiceClient Explanations { get; }

    /// <summary>Enrolment events, parked events and erasure.</summary>
    public EnrolmentService.EnrolmentServiceClient Enrolments { get; }

    /// <summary>Opens a channel to the platform's gRPC port, with a bearer token if one is given.</summary>
    public static PlatformClient Connect(Uri address, string? token = null)
    {
        var handler = new SocketsHttpHandler { EnableMultipleHttp2Connections = true, UseProxy = !address.IsLoopback };
        var options = new GrpcChannelOptions
        {
            HttpHandler = handler,
            DisposeHttpClient = true,
            MaxReceiveMessageSize = LargestAnswerBytes,
        };
        return new PlatformClient(GrpcChannel.ForAddress(address, options), token);
    }

    /// <summary>Closes the channel, if <see cref="Connect"/> opened it.</summary>
    public void Dispose() => ownChannel?.Dispose();
}
