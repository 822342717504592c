namespace ExamPlatform.Cli;

/// <summary>The options that say how long and how to search.</summary>
internal static class SolveFlags
{
    public const double UsualSeconds = 10;

    private static readonly Option<double?> Seconds =
        Parsers.Number("--seconds", "S", $"The time for all the stages together. {UsualSeconds} by default.", 0.01, 604_800);

    private static readonly Option<long?> Moves = Parsers.Number(
        "--moves",
        "N",
        "A number of moves in place of time. The same seed and threads then give the same timetable.",
        1,
        1_000_000_000_000_000);

    private static readonly Option<int?> Threads =
        Parsers.Number("--threads", "N", "How many threads search. By default, one a core.", 1, 256);

    private static readonly Option<ulong?> Seed =
        Parsers.Number("--seed", "K", "The seed of the search. 1 by default.", 0UL, ulong.MaxValue);

    public static Option[] Options { get; } = [Seconds, Moves, Threads, Seed];

    /// <summary>What was not given is left for the platform to fill in.</summary>
    public static V1.SolveSettings From(Call call)
    {
        call.Exclude(Seconds, Moves);
        return new V1.SolveSettings
        {
            Seconds = call.Get(Seconds) ?? 0,
            Moves = call.Get(Moves) ?? 0,
            Threads = call.Get(Threads) ?? 0,
            Seed = call.Get(Seed) ?? 1,
        };
    }
}
