using System.Diagnostics;

namespace ExamPlatform.Ingestion;

/// <summary>Takes the plain JSON that student systems publish. A batch is acknowledged only once it is stored.</summary>
internal sealed class UpstreamConsumer(Inbox inbox) : IPlainConsumer
{
    public const string Exchange = "exams.enrolments";

    public async Task ConsumeAsync(IReadOnlyList<PlainMessage> messages, CancellationToken cancellation)
    {
        // One span for each trace that the batch continues, and one for all the messages that came with none.
        var spans = messages.Select(ParentOf).Distinct().ToDictionary(parent => parent, Start);
        try
        {
            await inbox.ReceiveAsync(
                messages.Column(message => IncomingEvent.Read(message.Body, spans[ParentOf(message)]?.Id)), cancellation);
        }
        finally
        {
            foreach (var span in spans.Values)
            {
                span?.Dispose();
            }
        }
    }

    private static ActivityContext ParentOf(PlainMessage message) =>
        ActivityContext.TryParse(message.TraceParent, null, isRemote: true, out var parent) ? parent : default;

    private static Activity? Start(ActivityContext parent)
    {
        Activity.Current = null;
        return Telemetry.Source.StartActivity($"receive {Exchange}", ActivityKind.Consumer, parent);
    }
}
