using MassTransit;

namespace ExamPlatform.Hosting;

/// <summary>The same queues on RabbitMQ or, with no broker set, in memory.</summary>
internal static class BusSetup
{
    public static Uri BrokerAddress(string url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var address) && address.Scheme is "amqp" or "amqps"
            ? address
            : throw new StartupException("The broker must be an AMQP URL, such as amqp://user:password@localhost:5672.");

    public static void Add(IServiceCollection services, PlatformSettings settings)
    {
        var broker = settings.Broker is null ? null : BrokerAddress(settings.Broker);
        services.AddSingleton<Publisher>().AddSingleton<ConsumerRunner>().AddSingleton<DeliveryTracker>();
        services.Configure<MassTransitHostOptions>(options =>
        {
            options.WaitUntilStarted = true;
            options.StopTimeout = TimeSpan.FromSeconds(5);
            options.ConsumerStopTimeout = TimeSpan.FromMilliseconds(200);
        });
        services.AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            if (broker is null)
            {
                bus.UsingInMemory((context, memory) => AddQueues(context, memory, (_, _) => { }));
            }
            else
            {
                bus.UsingRabbitMq((context, rabbit) => UseBroker(context, rabbit, broker));
            }
        });
    }

    private static void UseBroker(IServiceProvider provider, IRabbitMqBusFactoryConfigurator rabbit, Uri broker)
    {
        rabbit.Host(broker, host => host.Heartbeat(TimeSpan.FromSeconds(20)));
        Route<ProblemChanged>(rabbit, ServiceNames.Timetables);
        Route<ScheduleSlots>(rabbit, ServiceNames.Scheduling);
        Route<SlotsScheduled>(rabbit, ServiceNames.Rooms);
        Route<RoomsAllocated>(rabbit, ServiceNames.Evaluation);
        Route<TimetableEvaluated>(rabbit, ServiceNames.Timetables);
        Route<JobFailed>(rabbit, ServiceNames.Timetables);
        rabbit.Publish<JobProgressed>(MakeDurable);
        rabbit.Publish<StopJob>(MakeDurable);
        AddQueues(provider, rabbit, (queue, subscription) =>
        {
            queue.Durable = subscription.Durable;
            queue.AutoDelete = !subscription.Durable;
            queue.Exclusive = !subscription.Durable;

            // A replica takes only what it can start on, which leaves the rest to the others.
            queue.PrefetchCount = subscription.Durable ? subscription.Concurrency : 64;
        });
    }

    /// <summary>The publisher declares the queue too, so that work waits for a service that has never yet run.</summary>
    private static void Route<TMessage>(IRabbitMqBusFactoryConfigurator rabbit, string service)
        where TMessage : class
    {
        var queue = Subscription.QueueOf(service, typeof(TMessage));
        rabbit.Publish<TMessage>(MakeDurable);
        rabbit.Publish<TMessage>(exchange => exchange.BindQueue(queue, queue));
    }

    /// <summary>
    /// MassTransit would give a type that is not public an exchange that vanishes, bindings and all, on a restart.
    /// </summary>
    private static void MakeDurable(IRabbitMqExchangeConfigurator exchange)
    {
        exchange.Durable = true;
        exchange.AutoDelete = false;
    }

    private static void AddQueues<TQueue>(
        IServiceProvider provider, IBusFactoryConfigurator<TQueue> bus, Action<TQueue, Subscription> configure)
        where TQueue : IReceiveEndpointConfigurator
    {
        foreach (var subscription in provider.GetServices<Subscription>())
        {
            bus.ReceiveEndpoint(subscription.Queue, queue =>
            {
                queue.ConcurrentMessageLimit = subscription.Concurrency;
                configure(queue, subscription);
                subscription.Connect(queue, provider.GetRequiredService<ConsumerRunner>());
            });
        }
    }
}
