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

    public Uri HttpAddress => Services.GetRequiredService<Listeners>().Http;

    public Uri GrpcAddress => Services.GetRequiredService<Listeners>().Grpc;

    /// <summary>The whole life of a process that hosts one service; returns its exit code.</summary>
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
        catch (StartupException refusal)
        {
            await Console.Error.WriteLineAsync(refusal.Message);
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
        AccessSetup.RefuseIfUnsafe(settings);
        var database = new Database(settings, cancellation);
        WebApplication? app = null;
        try
        {
            app = Build(settings, services, database);
            app.Services.GetRequiredService<ServiceChannels>().RefuseIfUnreachable();

            // Both are mostly compilation, so they are quicker side by side.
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
        // The empty builder reads no appsettings.json or ASPNETCORE_URLS, which could open an address behind our back.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions
        {
            ContentRootPath = AppContext.BaseDirectory,
            EnvironmentName = Environments.Production,
        });
        var listeners = new Listeners(settings);
        builder.WebHost.UseKestrelCore().ConfigureKestrel(listeners.Open);
        builder.Services.AddSingleton(settings).AddSingleton(listeners).AddSingleton(database).AddSingleton(services);
        builder.Services.AddSingleton(TimeProvider.System).AddSingleton<IHostLifetime, CallersLifetime>();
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
        AccessSetup.Use(app, app.Services.GetRequiredService<PlatformSettings>());
        ApiSetup.Map(app);
        foreach (var configure in app.Services.GetServices<Action<WebApplication>>())
        {
            configure(app);
        }
    }

    /// <summary>The default lifetime stops on Ctrl-C, when a solve has yet to commit its best timetable.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
