using System.Text.Json;
using MassTransit;

namespace ExamPlatform.Hosting;

/// <summary>One service's queue for one type of message.</summary>
internal sealed record Subscription(
    string Service, Type Message, bool Durable, int Concurrency, Action<IReceiveEndpointConfigurator, ConsumerRunner> Connect)
{
    public string Queue { get; } = QueueOf(Service, Message) + (Durable ? "" : $".{Guid.NewGuid():N}");

    public static string QueueOf(string service, Type message) =>
        $"exams.{service}.{JsonNamingPolicy.KebabCaseLower.ConvertName(message.Name)}";
}
