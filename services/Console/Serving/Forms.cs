using ExamPlatform.Hosting;
using ExamPlatform.WebConsole.Views;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Logging.Console;

namespace ExamPlatform.WebConsole.Serving;

internal static class Forms
{
    /// <summary>As much as an import takes.</summary>
    private const long LargestMegabytes = 256;

    /// <summary>The review of an upload has a menu for each column of each sheet.</summary>
    private const int MostFields = 20_000;

    public static void Add(IServiceCollection services, ConsoleSettings settings)
    {
        services.AddDataProtection().SetApplicationName("ExamPlatform").PersistKeysToFileSystem(Private(settings.KeysFolder));
        services.AddAntiforgery(options =>
        {
            options.Cookie.Name = "exams.forms";
            options.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;

            // A strict cookie is not sent when a link from elsewhere is followed, and a new one would void every open form.
            options.Cookie.SameSite = SameSiteMode.Lax;
        });

        // It would print a stack for every cookie left by a console with other keys, which it then simply replaces.
        services.AddLogging(log => log.AddFilter<ConsoleLoggerProvider>("Microsoft.AspNetCore.Antiforgery", LogLevel.None));
    }

    public static async Task<IFormCollection> ReadAsync(HttpContext http)
    {
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = LargestMegabytes << 20;
        }

        try
        {
            var options = new FormOptions { MultipartBodyLengthLimit = LargestMegabytes << 20, ValueCountLimit = MostFields };
            return await http.Request.ReadFormAsync(options, http.RequestAborted);
        }
        catch (Exception error) when (error is IOException or InvalidDataException or InvalidOperationException)
        {
            throw new SetbackException(Setback.Invalid($"The form could not be read. It may hold up to {LargestMegabytes} MB."));
        }
    }

    /// <summary>Refuses a form that this console did not give to this person.</summary>
    public static async Task CheckAsync(HttpContext http)
    {
        if (!await http.RequestServices.GetRequiredService<IAntiforgery>().IsRequestValidAsync(http))
        {
            throw new SetbackException(Setback.Invalid("This form had expired, so nothing was done. Send it again."));
        }
    }

    private static DirectoryInfo Private(string folder)
    {
        try
        {
            return OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(folder)
                : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new StartupException($"The console cannot keep its keys in {folder}. Set EXAMS_CONSOLE_KEYS.", error);
        }
    }
}
