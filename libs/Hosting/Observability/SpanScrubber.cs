using System.Diagnostics;
using OpenTelemetry;

namespace ExamPlatform.Hosting;

/// <summary>Takes URLs out of spans, since a path or a query can name a student, and names calls by what they do.</summary>
internal sealed class SpanScrubber : BaseProcessor<Activity>
{
    public override void OnEnd(Activity data)
    {
        if (Uri.TryCreate(data.GetTagItem("url.full") as string, UriKind.Absolute, out var url)
            && url.AbsolutePath.StartsWith("/examplatform.", StringComparison.Ordinal))
        {
            data.DisplayName = $"call {url.AbsolutePath.Split('.')[^1]}";
        }
        else if (data.Source.Name == "Npgsql")
        {
            data.DisplayName = "postgresql";
        }

        // The route's template stays, as http.route.
        data.SetTag("url.path", null).SetTag("url.query", null).SetTag("url.full", null);
    }
}
