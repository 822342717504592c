using ExamPlatform.Evaluation;

return await PlatformHost.RunAsync(EvaluationService.Definition);
