using OpenTelemetry;

namespace ExamPlatform.Hosting;

/// <summary>Takes URLs out of spans, since a path or a query can name a student, and names calls by what they do.</summary>
internal sealed class SpanScrubber : BaseProcessor<Activity>
{
    public override void OnEnd(Activity data)
    {
        if (data.Source.Name == "Grpc.Net.Client" && data.GetTagItem("grpc.method") is string method)
        {
            data.DisplayName = $"call {method.Split('.')[^1]}";
        }
        else if (data.Source.Name == "Npgsql")
        {
            data.DisplayName = "query";
        }

        // The route's template stays, as http.route.
        data.SetTag("url.path", null).SetTag("url.query", null).SetTag("url.full", null);
    }
}
