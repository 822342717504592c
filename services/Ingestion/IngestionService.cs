namespace ExamPlatform.Ingestion;

/// <summary>Turns files and upstream enrolment events into validated, versioned snapshots of a problem.</summary>
internal static class IngestionService
{
    public static ServiceDefinition Definition { get; } = new(ServiceNames.Ingestion, service =>
    {
        service.AddStore<VersionStore>(
            VersionStore.Configure,
            stored => stored.Data is VersionStored news ? [new ProblemChanged(news.Timetable, news.Version, news.Hash)] : []);
        service.Services
            .AddSingleton(new DebounceOptions(
                service.Settings.GetSeconds("EXAMS_QUIET_SECONDS", 5), service.Settings.GetSeconds(
                    "EXAMS_LONGEST_WAIT_SECONDS", 60)))
            .AddSingleton<IngestionStore>()
            .AddSingleton<ProblemCache>()
            .AddSingleton<Importer>()
            .AddSingleton<Inbox>()
            .AddSingleton<PendingEventProcessor>()
            .AddSingleton<EventDebouncer>()
            .AddHostedService<Schema>()
            .AddHostedService(provider => provider.GetRequiredService<EventDebouncer>());
        service.ConsumePlain<UpstreamConsumer>(UpstreamConsumer.Exchange);
        service.AddApi<IngestionApi>();
    });

    private static Task<int> Main() => PlatformHost.RunAsync(Definition);
}
