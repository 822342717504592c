using System.Collections.Concurrent;
using System.Net;
using System.Text;
using Google.Protobuf;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace ExamPlatform.Distributed.Tests;

internal sealed record Span(string Service, string Trace, string Id, string Parent, string Name, int Events);

/// <summary>Receives OTLP over HTTP and keeps it, reading just enough of the protocol to list the spans.</summary>
internal sealed class OtlpCollector : IAsyncDisposable
{
    private readonly ConcurrentQueue<(string Path, ByteString Body)> received = [];
    private readonly WebApplication app;

    public OtlpCollector()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        app = builder.Build();
        app.Run(async http => received.Enqueue((http.Request.Path, await ByteString.FromStreamAsync(http.Request.Body))));
    }

    public string Address => app.Urls.Single();

    public Span[] Spans =>
    [
        .. from batch in Bodies("traces").SelectMany(body => Field(body, 1))
           let name = Field(Field(batch, 1).Single(), 1).Single(attribute => Text(attribute, 1) == "service.name")
           from span in Field(batch, 2).SelectMany(scope => Field(scope, 2))
           select new Span(
               Text(Field(name, 2).Single(), 1),
               Convert.ToHexStringLower(Field(span, 1).Single().Span),
               Convert.ToHexStringLower(Field(span, 2).Single().Span),
               Convert.ToHexStringLower(Field(span, 4).SingleOrDefault(ByteString.Empty).Span),
               Text(span, 5),
               Field(span, 11).Count()),
    ];

    public Task StartAsync() => app.StartAsync();

    /// <param name="signal">traces, metrics or logs.</param>
    public bool Mentions(string signal, string text) =>
        Bodies(signal).Any(body => body.Span.IndexOf(Encoding.UTF8.GetBytes(text)) >= 0);

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private static string Text(ByteString message, int number) => Field(message, number).Single().ToStringUtf8();

    private static IEnumerable<ByteString> Field(ByteString message, int number)
    {
        using var input = message.CreateCodedInput();
        while (input.ReadTag() is var tag and not 0)
        {
            if (WireFormat.GetTagFieldNumber(tag) == number)
            {
                yield return input.ReadBytes();
            }
            else
            {
                input.SkipLastField();
            }
        }
    }

    private IEnumerable<ByteString> Bodies(string signal) =>
        received.Where(post => post.Path == $"/v1/{signal}").Select(post => post.Body);
}
