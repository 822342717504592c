using Google.Protobuf.WellKnownTypes;

namespace ExamPlatform.Timetables;

/// <summary>Checks of single fields of a request.</summary>
internal static class Fields
{
    /// <summary>PostgreSQL cannot hold a null character.</summary>
    public static string Text(string field, string text, int longest = 256) =>
        text.Length > longest ? throw Refusal.Invalid(field, $"The {Words(field)} can have at most {longest} characters.")
        : text.Contains('\0') ? throw Refusal.Invalid(field, $"The {Words(field)} cannot contain a null character.")
        : text;

    public static string Required(string field, string text) =>
        string.IsNullOrWhiteSpace(text) ? throw Refusal.Invalid(field, $"Name the {Words(field)}.") : Text(field, text.Trim());

    public static long Within(string field, long value, long most) => value >= 0 && value <= most
        ? value
        : throw Refusal.Invalid(field, $"The {Words(field)} cannot be negative or more than {most}.");

    public static long? Ticks(string field, Timestamp? time)
    {
        try
        {
            return time?.ToDateTimeOffset().UtcTicks;
        }
        catch (InvalidOperationException)
        {
            throw Refusal.Invalid(field, $"The {Words(field)} is not between the years 1 and 9999.");
        }
    }

    /// <summary>The position of what a code names in a problem.</summary>
    public static int Position(string field, string code, Func<string, int?> find) =>
        find(Required(field, code))
        ?? throw Refusal.NotFound(ErrorReasons.CodeNotFound, $"This revision has no {Words(field)} '{code.Trim()}'.");

    private static string Words(string field) => field[(field.LastIndexOf('.') + 1)..].Replace('_', ' ');
}
