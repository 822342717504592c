using ExamPlatform.Hosting;

namespace ExamPlatform.WebConsole;

/// <summary>The exam office's web pages. They keep nothing, and can do only what the API lets the user do.</summary>
internal static class ConsoleService
{
    public static ServiceDefinition Definition { get; } = new(ServiceNames.Console, service =>
    {
        var settings = new ConsoleSettings(service.Settings);
        service.Services.AddSingleton(settings).AddSingleton<ApiClientFactory>().AddRazorComponents();
        PostedForms.Add(service.Services, settings);
        SignIn.Add(service.Services, settings);
        service.Configure(app => ConsoleEndpoints.Map(app, settings));
    });
}
