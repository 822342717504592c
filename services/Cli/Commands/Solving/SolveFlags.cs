using System.Diagnostics;

namespace ExamPlatform.Cli;

/// <summary>The options that say how long and how to search.</summary>
internal static class SolveFlags
{
    public const double UsualSeconds = 10;

    // It starts when the commands are defined. The start of the process would not do: a shell's exec hands on its own.
    private static readonly Stopwatch Clock = Stopwatch.StartNew();

    private static readonly Option<double?> Seconds =
        Parsers.Number("--seconds", "S", $"The time for the whole command. {UsualSeconds} by default.", 0.01, 604_800);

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

    /// <summary>How long this command has taken so far, which counts against --seconds.</summary>
    public static double SecondsSpent() => Math.Round(Clock.Elapsed.TotalSeconds, 2);

    /// <summary>
    /// The time for saying why exams are unplaced: what is left of a tenth more than --seconds, or of the usual time if that is
    /// longer. With a budget of moves it is zero, which is no limit.
    /// </summary>
    public static double SecondsForObstacles(V1.SolveSettings settings) =>
        settings.Moves > 0 ? 0 : Math.Clamp((1.1 * Math.Max(settings.Seconds, UsualSeconds)) - SecondsSpent(), 0.2, 600);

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
