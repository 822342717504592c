using ExamPlatform.Evaluation;
using ExamPlatform.Hosting;

return await PlatformHost.RunAsync(EvaluationService.Definition);
