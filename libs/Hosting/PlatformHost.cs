using System.Net.Sockets;
using System.Runtime.InteropServices;
using Microsoft.AspNetCore.Connections;

namespace ExamPlatform.Hosting;

/// <summary>Any set of services, running in this process with their bus, store, telemetry, health and access rules.</summary>
internal sealed class PlatformHost : IAsyncDisposable
{
    private readonly WebApplication app;
    private readonly Database database;
    private int disposed;

    private PlatformHost(WebApplication app, Database database) => (this.app, this.database) = (app, database);

    public IServiceProvider Services => app.Services;

    public Uri HttpAddress => Services.GetRequiredService<KestrelListeners>().Http;

    public Uri GrpcAddress => Services.GetRequiredService<KestrelListeners>().Grpc;

    /// <summary>The entry point of a process that hosts one service. Returns its exit code.</summary>
    public static async Task<int> RunAsync(ServiceDefinition service)
    {
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        try
        {
            var settings = PlatformSettings.FromEnvironment();
            if (settings.Broker is null && service.Name != ServiceNames.Console)
            {
                throw new StartupException($"On its own, {service.Name} needs RabbitMQ to reach the others: set EXAMS_BROKER.");
            }

            await using var host = await StartAsync(settings, [service], stop.Token);
            Console.WriteLine($"{service.Name} is ready: HTTP {host.HttpAddress} gRPC {host.GrpcAddress}");
            await host.app.WaitForShutdownAsync(stop.Token);
            return stop.IsCancellationRequested ? 0 : 1;
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return 0;
        }
        catch (StartupException error)
        {
            await Console.Error.WriteLineAsync(error.Message);
            return 2;
        }

        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();
        }
    }

    /// <summary>Returns once the services answer. Signals are left to the caller.</summary>
    public static async Task<PlatformHost> StartAsync(
        PlatformSettings settings, IReadOnlyList<ServiceDefinition> services, CancellationToken cancellation = default)
    {
        AccessSetup.ValidateSettings(settings);
        var database = new Database(settings, cancellation);
        WebApplication? app = null;
        try
        {
            app = Build(settings, services, database);
            app.Services.GetRequiredService<ServiceChannels>().ValidateDependencies();

            // Preparing the stores and mapping the endpoints both spend their time in the JIT, so they run in parallel.
            var stores = ActivatorUtilities.CreateInstance<StoreStartup>(app.Services);
            await Task.WhenAll(
                Task.Run(() => stores.RunAsync(cancellation), cancellation), Task.Run(() => Map(app), cancellation));
            await app.StartAsync(cancellation);
            return new PlatformHost(app, database);
        }
        catch (Exception failure)
        {
            await (app?.DisposeAsync() ?? ValueTask.CompletedTask);
            await database.DisposeAsync();
            if (failure is SocketException or IOException { InnerException: AddressInUseException })
            {
                throw new StartupException($"Cannot listen on {settings.Address}. {failure.Message}", failure);
            }

            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref disposed, 1) == 0)
        {
            await using (database)
            await using (app)
            {
                await app.StopAsync();
            }
        }
    }

    private static WebApplication Build(PlatformSettings settings, IReadOnlyList<ServiceDefinition> services, Database database)
    {
        // The empty builder reads no appsettings.json or ASPNETCORE_URLS, which could bypass the check on the address.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions
        {
            ContentRootPath = AppContext.BaseDirectory,
            EnvironmentName = Environments.Production,
        });
        var listeners = new KestrelListeners(settings);
        builder.WebHost.UseKestrelCore().ConfigureKestrel(listeners.Configure);
        builder.Services.AddSingleton(settings).AddSingleton(listeners).AddSingleton(database).AddSingleton(services);
        builder.Services.AddSingleton(TimeProvider.System).AddSingleton<IHostLifetime, NoSignalLifetime>();
        builder.Services.Configure<HostOptions>(options => options.ShutdownTimeout = TimeSpan.FromSeconds(10));
        TelemetrySetup.Add(builder, settings, services is [var only] ? only.Name : "exams");
        BusSetup.Add(builder.Services, settings);
        foreach (var service in services)
        {
            service.Configure(new ServiceBuilder(service.Name, builder, settings));
        }

        database.StartIfNeeded(builder.Services);
        AccessSetup.Add(builder.Services, settings);
        ApiSetup.Add(builder.Services);
        return builder.Build();
    }

    private static void Map(WebApplication app)
    {
        if (app.Services.GetRequiredService<PlatformSettings>().Authority is null)
        {
            app.Use(LoopbackOnlyMiddleware.InvokeAsync);
        }

        ApiSetup.Map(app);
        foreach (var configure in app.Services.GetServices<Action<WebApplication>>())
        {
            configure(app);
        }
    }

    /// <summary>Ignores signals. The default lifetime stops the host on Ctrl-C, before a solve can commit its result.</summary>
    private sealed class NoSignalLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
