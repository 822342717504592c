using System.Collections.Concurrent;
using ExamPlatform.Hosting;
using Grpc.Core.Interceptors;
using Grpc.Net.Client;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace ExamPlatform.Platform.Tests;

/// <summary>
/// The whole platform in this process, on a real PostgreSQL. Tests that share one keep to timetables of their own.
/// </summary>
internal sealed class TestPlatform : IAsyncDisposable
{
    private PlatformHost host;

    public string Database { get; private init; }

    public ScriptedScheduling Scheduling { get; } = new();

    /// <summary>What a subscriber to the bus has been told.</summary>
    public ConcurrentQueue<object> Announced { get; } = [];

    public GrpcChannel Channel { get; private set; }

    public PlatformClient Client { get; private set; }

    public Uri Http => host.HttpAddress;

    public Uri Grpc => host.GrpcAddress;

    public IServiceProvider Services => host.Services;

    public static async Task<TestPlatform> StartAsync(
        string database = null, Func<PlatformSettings, PlatformSettings> adjust = null, ScriptedEvaluation.Script compare = null)
    {
        var platform = new TestPlatform { Database = database ?? await TestPostgres.NewDatabaseAsync() };

        // The lease is long, so that a slow machine loses no worker by accident.
        var settings = new PlatformSettings { Database = platform.Database, LogLevel = LogLevel.Critical }
            .With("EXAMS_QUIET_SECONDS", "0.1")
            .With("EXAMS_LEASE_SECONDS", "600");
        platform.host = await PlatformHost.StartAsync(
            adjust?.Invoke(settings) ?? settings,
            [
                Ingestion.IngestionService.Definition,
                new(ServiceNames.Scheduling, service => service.AddStage(platform.Scheduling, capacity: 64)),
                Rooms.RoomsService.Definition,
                compare is null ? Evaluation.EvaluationService.Definition : ScriptedEvaluation.Definition(compare),
                Timetables.TimetablesService.Definition,
                new("subscriber", platform.Subscribe),
            ]);
        platform.Channel = GrpcChannel.ForAddress(
            platform.Grpc,
            new() { HttpHandler = new SocketsHttpHandler { UseProxy = false, EnableMultipleHttp2Connections = true } });
        platform.Client = platform.As("office");
        return platform;
    }

    /// <summary>A client whose changes have this author, as long as the platform asks for no token.</summary>
    public PlatformClient As(string author) => new(Channel.Intercept(new Deadlines()).Intercept(headers =>
    {
        Metadata named = [.. headers, new(Hosting.CallerIdentity.AuthorHeader, author)];
        return named;
    }));

    /// <summary>Reaches behind the platform's back, and returns the first value of any answer.</summary>
    public async Task<object> SqlAsync(string sql, params object[] values)
    {
        await using var connection = new NpgsqlConnection(Database);
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        command.Parameters.AddRange(Array.ConvertAll(values, value => new NpgsqlParameter { Value = value }));
        return await command.ExecuteScalarAsync();
    }

    public async ValueTask DisposeAsync()
    {
        Channel.Dispose();
        await host.DisposeAsync();
    }

    private void Subscribe(ServiceBuilder service)
    {
        service.Services.AddSingleton(Announced);
        service.Consume<RevisionCommitted, Subscriber>();
        service.Consume<RevisionPublished, Subscriber>();
    }

    private sealed class Subscriber(ConcurrentQueue<object> announced)
        : IConsumer<RevisionCommitted>, IConsumer<RevisionPublished>
    {
        public Task Consume(ConsumeContext<RevisionCommitted> context) => Note(context.Message);

        public Task Consume(ConsumeContext<RevisionPublished> context) => Note(context.Message);

        private Task Note(object message)
        {
            announced.Enqueue(message);
            return Task.CompletedTask;
        }
    }

    /// <summary>Turns a watch that would hang into a failure.</summary>
    private sealed class Deadlines : Interceptor
    {
        public override AsyncServerStreamingCall<TResponse> AsyncServerStreamingCall<TRequest, TResponse>(
            TRequest request,
            ClientInterceptorContext<TRequest, TResponse> context,
            AsyncServerStreamingCallContinuation<TRequest, TResponse> continuation) =>
            continuation(
                request, new(context.Method, context.Host, context.Options.WithDeadline(DateTime.UtcNow + Eventually.Deadline)));
    }
}
