namespace ExamPlatform.Hosting;

/// <summary>What a service needs from its host, be it alone in a process or with the others.</summary>
internal sealed record ServiceDefinition(string Name, Action<ServiceBuilder> Configure);

/// <summary>Each is also the service's database schema, and a part of its queues' and variables' names.</summary>
internal static class ServiceNames
{
    public const string Ingestion = "ingestion";
    public const string Scheduling = "scheduling";
    public const string Rooms = "rooms";
    public const string Evaluation = "evaluation";
    public const string Timetables = "timetables";
    public const string Console = "console";
}
