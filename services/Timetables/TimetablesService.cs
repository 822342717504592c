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
        service.Services
            .AddSingleton(SolvePolicy.From(service.Settings))
            .AddSingleton<Journal>()
            .AddSingleton<Revisions>()
            .AddSingleton<Assessor>()
            .AddSingleton<Verifier>()
            .AddSingleton<ProblemFollower>()
            .AddSingleton<SolveQueue>()
            .AddSingleton<ProgressBoard>()
            .AddSingleton<Dispatcher>()
            .AddSingleton<Finisher>()
            .AddSingleton<SolveCommitter>()
            .AddSingleton<Editor>()
            .AddSingleton<Proposals>()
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
