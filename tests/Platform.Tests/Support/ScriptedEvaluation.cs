using ExamPlatform.Evaluation;
using ExamPlatform.Hosting;
using ExamPlatform.Internal.V1;
using ExamPlatform.Wire;
using Microsoft.Extensions.DependencyInjection;

namespace ExamPlatform.Platform.Tests;

/// <summary>The real evaluator, with a way for a test to hold up or change its comparisons.</summary>
internal sealed class ScriptedEvaluation(SnapshotCache snapshots, ScriptedEvaluation.Script script)
    : Internal.V1.EvaluationService.EvaluationServiceBase
{
    public delegate Task<Comparison> Script(CompareRequest request, Func<CompareRequest, Task<Comparison>> real);

    public static ServiceDefinition Definition(Script script) => new(ServiceNames.Evaluation, service =>
    {
        service.Services.AddSingleton(script);
        service.AddStage(new EvaluationStage(), capacity: 2);
        service.AddApi<ScriptedEvaluation>();
    });

    public override Task<Comparison> Compare(CompareRequest request, ServerCallContext context) =>
        script(request, given => new EvaluationApi(snapshots).Compare(given, context));
}
