using System.Text;

namespace ExamPlatform.Bench;

/// <summary>A Markdown table for each time limit. Runs that are not feasible are counted, and left out of the means.</summary>
internal static class Report
{
    public static string Of(Outcome[] outcomes)
    {
        var text = new StringBuilder();
        foreach (var limit in outcomes.GroupBy(outcome => outcome.Trial.Seconds))
        {
            text.Append(null, $"\n{limit.Key} s\n\n");
            text.Append("| Instance | Ours | Range | Wall s | Needless splits | Room changes ");
            text.Append("| Peer | Range | Wall s | Ratio |\n");
            text.Append("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|\n");
            var ratios = new List<double>();
            foreach (var instance in limit.GroupBy(outcome => outcome.Trial.Instance))
            {
                var sides = instance.ToLookup(outcome => outcome.Trial.Peer is null);
                var (ours, theirs) = (sides[true].ToArray(), sides[false].ToArray());
                var ratio = MeanCost(ours) / MeanCost(theirs);
                ratios.AddRange(ratio is { } known ? [known] : []);
                text.Append(null, $"| {instance.Key.Name} | {Cells(ours)} | {Conceded(ours, "needless-splits")} ");
                text.Append(null, $"| {Conceded(ours, "room-changes")} | {Cells(theirs)} | {ratio:F3} |\n");
            }

            text.Append(ratios.Count == 0 ? "" : $"\nGeometric mean of the ratios: {Math.Exp(ratios.Average(Math.Log)):F3}\n");
        }

        return text.ToString();
    }

    public static double? MeanCost(IEnumerable<Outcome> runs) => Costs(runs).Average();

    private static IEnumerable<long?> Costs(IEnumerable<Outcome> runs) =>
        runs.Select(run => run.Feasible ? run.Score?.Raw : null);

    private static string Conceded(Outcome[] runs, string name) =>
        $"{runs.Average(run => run.Score?.Concessions.GetValueOrDefault(name)):0.#}";

    private static string Cells(Outcome[] runs)
    {
        var failed = runs.Count(run => !run.Feasible) is > 0 and var count ? $" ({count} not feasible)" : "";
        return runs.Length == 0
            ? "| |"
            : $"{MeanCost(runs):N0}{failed} | {Costs(runs).Min():N0}–{Costs(runs).Max():N0} | "
                + $"{runs.Average(run => run.WallSeconds):F1}";
    }
}
