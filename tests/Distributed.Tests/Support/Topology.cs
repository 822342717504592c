namespace ExamPlatform.Distributed.Tests;

/// <summary>The platform as it is deployed: a process for each service, on RabbitMQ and PostgreSQL.</summary>
internal sealed class Topology(int schedulers) : IAsyncDisposable
{
    public ServiceProcess Ingestion { get; } = new("Ingestion");

    public ServiceProcess Timetables { get; } = new("Timetables");

    public ServiceProcess Rooms { get; } = new("Rooms");

    public ServiceProcess Evaluation { get; } = new("Evaluation");

    public ServiceProcess[] Scheduling { get; } =
        [.. Enumerable.Range(0, schedulers).Select(_ => new ServiceProcess("Scheduling"))];

    public ServiceProcess[] All => [Ingestion, Timetables, Rooms, Evaluation, .. Scheduling];

    public string Output => string.Join('\n', All.Select(service => $"==== {service.Project}\n{service.Output}"));

    public Task StartAsync(TestBroker broker, string database, Dictionary<string, string> settings)
    {
        var variables = new Dictionary<string, string>(settings)
        {
            ["EXAMS_BROKER"] = broker.Url,
            ["EXAMS_DATABASE"] = database,
            ["EXAMS_SERVICE_KEY"] = Guid.NewGuid().ToString(),
            ["EXAMS_INGESTION_URL"] = $"{Ingestion.Grpc}",
            ["EXAMS_ROOMS_URL"] = $"{Rooms.Grpc}",
            ["EXAMS_EVALUATION_URL"] = $"{Evaluation.Grpc}",
            ["EXAMS_QUIET_SECONDS"] = "0.3",
        };
        Array.ForEach(All, service => service.Variables = variables);
        return Task.WhenAll(All.Select(service => service.StartAsync()));
    }

    public async ValueTask DisposeAsync() => await Task.WhenAll(All.Select(service => service.DisposeAsync().AsTask()));
}
