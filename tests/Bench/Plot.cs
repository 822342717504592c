using System.Xml.Linq;

namespace ExamPlatform.Bench;

/// <summary>Mean cost against the time allowed, a panel for each instance, with time on a logarithmic axis.</summary>
internal static class Plot
{
    private const int Width = 300, Height = 260, Left = 62, Right = 18, Top = 36, Bottom = 62;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Of(Outcome[] outcomes)
    {
        var instances = outcomes.Where(outcome => outcome.Feasible).GroupBy(outcome => outcome.Trial.Instance).ToArray();
        var plot = Element(
            "svg", ("width", Width * instances.Length), ("height", Height), ("font-family", "sans-serif"), ("font-size", 12));
        plot.Add(Element("rect", ("width", "100%"), ("height", "100%"), ("fill", "white")));
        foreach (var (at, instance) in instances.Index())
        {
            var panel = Element("g", ("transform", $"translate({at * Width})"));
            panel.Add(Text(instance.Key.Name, (Left + Width - Right) / 2.0, 20, "middle"), Panel([.. instance]));
            plot.Add(panel);
        }

        return plot + "\n";
    }

    private static IEnumerable<XElement> Panel(Outcome[] runs)
    {
        var points = runs.GroupBy(run => (Ours: run.Trial.Peer is null, run.Trial.Seconds))
            .Select(alike => (alike.Key.Ours, alike.Key.Seconds, Cost: Report.MeanCost(alike) ?? 0))
            .OrderBy(point => point.Seconds).ToArray();
        var (least, most) = (points.Min(point => point.Cost), points.Max(point => point.Cost));
        var step = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(2, most - least) / 2)));
        step *= (most - least) / step > 10 ? 5 : (most - least) / step > 5 ? 2 : 1;
        (least, most) = (Math.Floor(least / step) * step, (Math.Floor(most / step) + 1) * step);
        var times = points.Select(point => point.Seconds).Distinct().ToArray();
        var span = Math.Max(1e-9, Math.Log(times[^1] / times[0]));

        for (var cost = least; cost <= most; cost += step)
        {
            yield return Element("path", ("d", $"M{Left} {Y(cost)}H{Width - Right}"), ("stroke", "#ddd"));
            yield return Text($"{cost:N0}", Left - 6, Y(cost) + 4, "end");
        }

        foreach (var time in times)
        {
            yield return Text($"{time} s", X(time), Height - Bottom + 18, "middle");
        }

        foreach (var side in points.GroupBy(point => point.Ours))
        {
            var (colour, dashes, key) = side.Key ? ("#1f5fa8", "none", Left - 20) : ("#b3541e", "5 4", Left + 120);
            var line = string.Join(' ', side.Select(point => $"{X(point.Seconds)},{Y(point.Cost)}"));
            var path = $"M{line} M{key} {Height - 16}h24";
            yield return Element(
                "path", ("d", path), ("fill", "none"), ("stroke", colour), ("stroke-width", 2), ("stroke-dasharray", dashes));
            yield return Text(side.Key ? "ExamPlatform" : "peer", key + 30, Height - 12, "start");
        }

        double X(double time) =>
            Math.Round(Left + ((Width - Left - Right) * Math.Log(time / times[0]) / span), 1);

        double Y(double cost) => Math.Round(Top + ((Height - Top - Bottom) * (most - cost) / (most - least)), 1);
    }

    private static XElement Text(string text, double x, double y, string anchor)
    {
        var element = Element("text", ("x", x), ("y", y), ("text-anchor", anchor));
        element.Add(text);
        return element;
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
