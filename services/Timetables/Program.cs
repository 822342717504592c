using ExamPlatform.Timetables;

return await PlatformHost.RunAsync(TimetablesService.Definition);
