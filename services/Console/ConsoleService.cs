using ExamPlatform.Hosting;
using ExamPlatform.WebConsole.Serving;

namespace ExamPlatform.WebConsole;

/// <summary>The exam office's web pages. They keep nothing, and can do only what the API lets their visitor do.</summary>
internal static class ConsoleService
{
    public static ServiceDefinition Definition { get; } = new(ServiceNames.Console, service =>
    {
        var settings = new ConsoleSettings(service.Settings);
        service.Services.AddSingleton(settings).AddSingleton<Platform>().AddRazorComponents();
        Forms.Add(service.Services, settings);
        SignIn.Add(service.Services, settings);
        service.Configure(app => Routes.Map(app, settings));
    });
}
