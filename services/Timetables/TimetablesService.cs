namespace ExamPlatform.Timetables;

/// <summary>The revision streams, the pipeline's state, and the front door of the public API.</summary>
internal static class TimetablesService
{
    public static ServiceDefinition Definition { get; } = new(ServiceNames.Timetables, service =>
    {
        service.AddStore<TimetableStore>(TimetableStore.Configure, Announcements.Of);
        service.AddSnapshots();
        service.AddClient<IngestionClient>(ServiceNames.Ingestion);
        service.AddClient<EvaluationClient>(ServiceNames.Evaluation);
        service.AddClient<RoomsClient>(ServiceNames.Rooms);
        var policy = SolvePolicy.From(service.Settings);
        service.Services
            .AddSingleton(provider => policy with { Process = provider.GetRequiredService<LivenessLock>().Id })
            .AddSingleton<EventStore>()
            .AddSingleton<Revisions>()
            .AddSingleton<Assessor>()
            .AddSingleton<Verifier>()
            .AddSingleton<ProblemFollower>()
            .AddSingleton<SolveRunner>()
            .AddSingleton<JobDispatcher>()
            .AddSingleton<ResultAssessor>()
            .AddSingleton<Editor>()
            .AddSingleton<ManualMove>()
            .AddSingleton<SpreadsheetEdit>()
            .AddSingleton<Revert>()
            .AddSingleton<Publishing>()
            .AddSingleton<StudentDirectory>()
            .AddSingleton<RevisionViews>()
            .AddSingleton<RevisionLists>()
            .AddSingleton<RevisionFiles>()
            .AddHostedService<Supervisor>();

        service.Consume<ProblemChanged, PipelineConsumer>();
        service.Consume<TimetableEvaluated, PipelineConsumer>();
        service.Consume<JobFailed, PipelineConsumer>();
        service.Listen<JobProgressed, PipelineConsumer>();

        service.AddApi<TimetableApi>();
        service.AddApi<SolveApi>();
        service.AddApi<HistoryApi>();
        service.AddApi<EditingApi>();
        service.AddApi<ExplanationApi>();
        service.AddApi<EnrolmentApi>();
    });
}
