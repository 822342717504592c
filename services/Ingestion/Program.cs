using ExamPlatform.Hosting;

namespace ExamPlatform.Ingestion;

internal static class Program
{
    private static Task<int> Main() => PlatformHost.RunAsync(IngestionService.Definition);
}
