using System.Globalization;

namespace ExamPlatform.WebConsole.Charts;

/// <summary>A range widened to round numbers, with a handful of ticks along it.</summary>
internal sealed record ChartAxis(double Low, double High, double Step)
{
    private static readonly int[] RoundSteps = [1, 2, 5, 10];

    public static ChartAxis Covering(double low, double high, int steps)
    {
        var rough = Math.Max(1, (high - low) / steps);
        var magnitude = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = magnitude * RoundSteps.First(round => round * magnitude >= rough || round == RoundSteps[^1]);
        var start = Math.Floor(low / step) * step;
        return new ChartAxis(start, Math.Max(start + step, Math.Ceiling(high / step) * step), step);
    }

    public IEnumerable<double> Ticks() =>
        Enumerable.Range(0, (int)Math.Round((High - Low) / Step) + 1).Select(tick => Low + (tick * Step));

    /// <summary>How far along the value lies, from 0 to 100.</summary>
    public string Percent(double value, bool fromHigh = false) =>
        (100 * (fromHigh ? High - value : value - Low) / (High - Low)).ToString("0.##", CultureInfo.InvariantCulture);
}
