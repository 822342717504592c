using ExamPlatform.Scheduling;

return await PlatformHost.RunAsync(SchedulingService.Definition);
