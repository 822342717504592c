namespace ExamPlatform.Cli;

/// <summary>Every service in one process, on a data folder or a connection string.</summary>
internal static class AllServices
{
    public static ServiceDefinition[] Services { get; } =
    [
        Ingestion.IngestionService.Definition,
        Scheduling.SchedulingService.Definition,
        Rooms.RoomsService.Definition,
        Evaluation.EvaluationService.Definition,
        Timetables.TimetablesService.Definition,
    ];

    /// <summary>The API alone.</summary>
    public static Task<PlatformHost> StartAsync(PlatformSettings settings, CancellationToken cancellation = default) =>
        PlatformHost.StartAsync(settings, Services, cancellation);

    public static Task<PlatformHost> StartWithConsoleAsync(PlatformSettings settings, CancellationToken cancellation = default) =>
        PlatformHost.StartAsync(settings, [.. Services, WebConsole.ConsoleService.Definition], cancellation);
}
