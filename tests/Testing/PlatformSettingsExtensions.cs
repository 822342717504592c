using ExamPlatform.Hosting;

namespace ExamPlatform.Testing;

internal static class PlatformSettingsExtensions
{
    /// <summary>Sets a variable that a service looks up for itself. It does not change the settings' own properties.</summary>
    public static PlatformSettings With(this PlatformSettings settings, string variable, string value) =>
        settings with { Variables = settings.Variables.SetItem(variable, value) };
}
