namespace ExamPlatform.Hosting;

/// <summary>Takes messages as their sender wrote them. They come again, in any company, unless it returns normally.</summary>
internal interface IPlainConsumer
{
    Task ConsumeAsync(IReadOnlyList<PlainMessage> messages, CancellationToken cancellation);
}

/// <param name="TraceParent">The W3C header of that name, if the sender set it.</param>
internal sealed record PlainMessage(byte[] Body, string? TraceParent);
