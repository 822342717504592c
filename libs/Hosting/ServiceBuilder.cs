using ExamPlatform.Wire;
using Grpc.Core;
using JasperFx.Events;
using Marten;
using MassTransit;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace ExamPlatform.Hosting;

/// <summary>How a service tells its host what it stores, consumes, serves and calls.</summary>
internal sealed class ServiceBuilder(string name, WebApplicationBuilder application, PlatformSettings settings)
{
    public IServiceCollection Services => application.Services;

    public PlatformSettings Settings => settings;

    /// <summary>
    /// Adds a store in the service's own schema. Its outbox publishes the given messages for each committed event.
    /// </summary>
    public void AddStore<TStore>(Action<StoreOptions> configure, Func<IEvent, IEnumerable<object>> messagesOf)
        where TStore : DocumentStore => StoreSetup.Add<TStore>(Services, name, configure, messagesOf);

    /// <summary>Takes messages from a durable queue, for which the service's replicas compete.</summary>
    public void Consume<TMessage, TConsumer>(int concurrency = 8)
        where TMessage : class
        where TConsumer : class, IConsumer<TMessage> => Subscribe<TMessage, TConsumer>(durable: true, concurrency);

    /// <summary>Gives every replica its own copy of the messages published while it is connected.</summary>
    public void Listen<TMessage, TConsumer>()
        where TMessage : class
        where TConsumer : class, IConsumer<TMessage> => Subscribe<TMessage, TConsumer>(durable: false, concurrency: 1);

    /// <summary>
    /// Runs a pipeline stage on up to <paramref name="capacity"/> jobs at once, with heartbeats and stop requests.
    /// </summary>
    public void AddStage<TMessage>(IStage<TMessage> stage, int capacity)
        where TMessage : class
    {
        AddSnapshots();
        Services.AddSingleton(provider => ActivatorUtilities.CreateInstance<StageWorker<TMessage>>(provider, stage, capacity));
        Consume<TMessage, StageWorker<TMessage>>(capacity);
        Listen<StopJob, StageWorker<TMessage>.StopJobConsumer>();
    }

    /// <summary>Takes what other systems publish to a fanout exchange, if there is a broker.</summary>
    public void ConsumePlain<TConsumer>(string exchange)
        where TConsumer : class, IPlainConsumer
    {
        Services.TryAddSingleton<TConsumer>();
        if (settings.Broker is { } broker)
        {
            Services.AddSingleton<IHostedService>(provider => new PlainQueueReader(
                BusSetup.BrokerAddress(broker),
                exchange,
                $"{exchange}.{name}",
                provider.GetRequiredService<TConsumer>(),
                provider.GetRequiredService<ILogger<PlainQueueReader>>()));
        }
    }

    /// <summary>
    /// Serves gRPC and JSON to callers in the role that each method <see cref="RequiresAttribute">requires</see>.
    /// </summary>
    public void AddApi<TApi>()
        where TApi : class
    {
        Services.AddGrpc().AddServiceOptions<TApi>(options => options.Interceptors.Add<ApiInterceptor>());
        Configure(app => app.MapGrpcService<TApi>());
    }

    /// <summary>Makes the process's one <see cref="SnapshotCache"/> available.</summary>
    public void AddSnapshots()
    {
        AddClient<Internal.V1.IngestionService.IngestionServiceClient>(ServiceNames.Ingestion);
        Services.TryAddSingleton<SnapshotCache>();
    }

    /// <summary>A client of another service, whose calls are signed as coming from a service.</summary>
    public void AddClient<TClient>(string service)
        where TClient : ClientBase<TClient>
    {
        Services.AddSingleton(new ServiceDependency(service));
        Services.TryAddSingleton(provider => (TClient)Activator.CreateInstance(
            typeof(TClient), provider.GetRequiredService<ServiceChannels>().SignedTo(service))!);
    }

    public void Configure(Action<WebApplication> configure) => Services.AddSingleton(configure);

    private void Subscribe<TMessage, TConsumer>(bool durable, int concurrency)
        where TMessage : class
        where TConsumer : class, IConsumer<TMessage>
    {
        Services.TryAddScoped<TConsumer>();
        Services.AddSingleton(new Subscription(
            name,
            typeof(TMessage),
            durable,
            concurrency,
            (endpoint, runner) => endpoint.Handler<TMessage>(runner.ConsumeAsync<TMessage, TConsumer>)));
    }
}
