namespace ExamPlatform.Evaluation;

/// <summary>Scores and explains any timetable from scratch.</summary>
internal static class EvaluationService
{
    public static ServiceDefinition Definition { get; } = new(ServiceNames.Evaluation, service =>
    {
        service.AddStage(new EvaluationStage(), Environment.ProcessorCount);
        service.AddApi<EvaluationApi>();
    });
}
