using ExamPlatform.Rooms;

return await PlatformHost.RunAsync(RoomsService.Definition);
