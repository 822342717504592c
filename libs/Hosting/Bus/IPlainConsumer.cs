namespace ExamPlatform.Hosting;

/// <summary>
/// Consumes batches of raw messages from another system. Unless it returns normally they are delivered again, possibly in
/// different batches.
/// </summary>
internal interface IPlainConsumer
{
    Task ConsumeAsync(IReadOnlyList<PlainMessage> messages, CancellationToken cancellation);
}

/// <param name="TraceParent">The W3C header of that name, if the sender set it.</param>
internal sealed record PlainMessage(byte[] Body, string? TraceParent);
