using ExamPlatform.Hosting;
using ExamPlatform.WebConsole;

return await PlatformHost.RunAsync(ConsoleService.Definition);
