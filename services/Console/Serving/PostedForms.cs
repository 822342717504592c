using ExamPlatform.Hosting;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Logging.Console;

namespace ExamPlatform.WebConsole.Serving;

/// <summary>
/// Reads posted forms and checks their antiforgery tokens. The check is called from the page and not left to
/// <c>UseAntiforgery</c>, after which a form that has expired cannot be read, and so cannot be shown again as it was typed.
/// </summary>
internal static class PostedForms
{
    /// <summary>The largest upload that an import accepts. Kestrel limits every request body to the same.</summary>
    private const long MaxMegabytes = 256;

    /// <summary>The review of an upload has a menu for each column of each sheet.</summary>
    private const int MaxFields = 20_000;

    public static void Add(IServiceCollection services, ConsoleSettings settings)
    {
        var keys = CreatePrivateFolder(settings.KeysFolder);
        services.AddDataProtection().SetApplicationName("ExamPlatform").PersistKeysToFileSystem(keys);
        services.AddAntiforgery(options =>
        {
            options.Cookie.Name = "exams.forms";
            options.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;

            // A strict cookie is not sent when a link from elsewhere is followed, and a new one would void every open form.
            options.Cookie.SameSite = SameSiteMode.Lax;
        });

        // Antiforgery logs a stack trace for every cookie made with other keys, although it then just replaces the cookie.
        services.AddLogging(log => log.AddFilter<ConsoleLoggerProvider>("Microsoft.AspNetCore.Antiforgery", LogLevel.None));
    }

    public static void WithFormLimits(this RouteHandlerBuilder page) =>
        page.WithFormOptions(multipartBodyLengthLimit: MaxMegabytes << 20, valueCountLimit: MaxFields);

    public static async Task<IFormCollection> ReadAsync(HttpContext http)
    {
        try
        {
            return await http.Request.ReadFormAsync(http.RequestAborted);
        }
        catch (Exception error) when (error is IOException or InvalidDataException or InvalidOperationException)
        {
            throw new PageErrorException(PageError.Invalid($"The form could not be read. It may hold up to {MaxMegabytes} MB."));
        }
    }

    /// <summary>Refuses a form that this console did not give to this person.</summary>
    public static async Task ValidateAntiforgeryAsync(HttpContext http)
    {
        if (!await http.RequestServices.GetRequiredService<IAntiforgery>().IsRequestValidAsync(http))
        {
            throw new PageErrorException(PageError.Invalid("This form had expired, so nothing was done. Send it again."));
        }
    }

    private static DirectoryInfo CreatePrivateFolder(string folder)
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
