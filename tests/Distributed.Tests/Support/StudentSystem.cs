using System.Text.Json;
using RabbitMQ.Client;

namespace ExamPlatform.Distributed.Tests;

internal sealed record UpstreamEvent(string Id, string Timetable, string Student, string Exam, string Action, DateTime OccurredAt)
{
    public byte[] Json() => JsonSerializer.SerializeToUtf8Bytes(this, JsonSerializerOptions.Web);
}

/// <summary>An upstream system that knows nothing of the platform but the name of an exchange.</summary>
internal sealed class StudentSystem(TestBroker broker)
{
    /// <summary>Sends them all again until the broker has confirmed them all.</summary>
    public Task PublishAsync(IReadOnlyList<byte[]> bodies, string traceParent = null) => Eventually.TrueAsync(
        async () =>
        {
            try
            {
                await SendAsync(bodies, traceParent).WaitAsync(TimeSpan.FromSeconds(20));
                return true;
            }
            catch (Exception failure) when (Outage.IsTransient(failure) || failure is IOException or OperationCanceledException)
            {
                return false;
            }
        },
        "the broker to confirm the events");

    private async Task SendAsync(IReadOnlyList<byte[]> bodies, string traceParent)
    {
        var factory = new ConnectionFactory { Uri = new Uri(broker.Url), AutomaticRecoveryEnabled = false };
        await using var connection = await factory.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync(new CreateChannelOptions(true, true, null));
        await Task.WhenAll(bodies.Select(body => channel.BasicPublishAsync(
            "exams.enrolments",
            "",
            mandatory: true,
            new BasicProperties
            {
                Persistent = true,
                Headers = traceParent is null ? null : new Dictionary<string, object> { ["traceparent"] = traceParent },
            },
            body).AsTask()));
    }
}
