namespace ExamPlatform.ExamDay;

/// <summary>Limits on a search for better rooms. With neither limit, it goes on until it stops gaining.</summary>
internal sealed record RoomOptions
{
    public TimeSpan? Time { get; init; }

    /// <summary>With a seed, and no time limit, this reproduces a plan exactly.</summary>
    public long? Moves { get; init; }

    public ulong Seed { get; init; } = 1;
}
