using ExamPlatform.Hosting;
using ExamPlatform.Evaluation;

return await PlatformHost.RunAsync(EvaluationService.Definition);
