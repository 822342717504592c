using System.CommandLine.Parsing;
using System.Numerics;

namespace ExamPlatform.Cli;

/// <summary>
/// Makes arguments and options that refuse a bad value before anything is started. A parser throws a FormatException whose
/// message completes "but must be".
/// </summary>
internal static class Parsers
{
    public const string Revisions = "a number, latest, published, or a time such as 2027-01-04T09:00";
    public const int LongestId = 63;

    public static Argument<string> Positional(
        string name, string description, Func<string, string>? read = null, bool optional = false) =>
        new(name)
        {
            Description = description,
            Arity = optional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne,
            CustomParser = result => Read(result, name, text => text.StartsWith("--", StringComparison.Ordinal) && !Escaped(text)
                ? throw new CommandException($"There is no option {text}.")
                : read?.Invoke(text) ?? text),
        };

    public static Option<string> Text(
        string name, string value, string description, Func<string, string>? read = null, params string[] aliases) =>
        new(name, aliases)
        {
            Description = description,
            HelpName = value,
            CustomParser = result => Read(result, name, read ?? (text => text)),
        };

    public static Option<string> Choice(string name, string description, params string[] choices) => Text(
        name,
        choices.Length > 6 ? name[2..].ToUpperInvariant() : string.Join('|', choices),
        description,
        text => Array.Find(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? throw new FormatException(Display.List(choices, "or")));

    public static Option<T?> Number<T>(string name, string value, string description, T least, T most)
        where T : struct, INumber<T> => new(name)
        {
            Description = description,
            HelpName = value,
            CustomParser = result => Read<T?>(result, name, text =>
                T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                && number >= least && number <= most
                    ? number
                    : throw new FormatException($"a {(least is double ? "" : "whole ")}number from {least} to {most}")),
        };

    public static bool IsIdLetter(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '-' or '_';

    public static string TimetableId(string text) =>
        text.Length <= LongestId && char.IsAsciiLetterOrDigit(text[0]) && text.All(IsIdLetter)
            ? text
            : throw new FormatException(
                $"up to {LongestId} letters, digits, dots, hyphens and underscores, starting with a letter or digit");

    public static string Revision(string text) =>
        text is Names.Latest or Names.Published || text.All(char.IsAsciiDigit) ? text : Time(text, Revisions);

    /// <summary>In UTC, as the API wants it. A time with no offset is on this machine's clock, as the tool prints them.</summary>
    public static string Time(string text) => Time(text, "a time such as 2027-01-04T09:00");

    private static string Time(string text, string expected) =>
        // Only a date that starts with its year can be read in just one way.
        text is [_, _, _, _, '-', _, _, '-', ..] && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, out var time)
            ? time.UtcDateTime.ToString("O", CultureInfo.InvariantCulture)
            : throw new FormatException(expected);

    private static bool Escaped(string text) => Environment.GetCommandLineArgs().SkipWhile(word => word != "--").Contains(text);

    private static T? Read<T>(ArgumentResult result, string name, Func<string, T> read)
    {
        var text = result.Tokens[0].Value;
        try
        {
            return string.IsNullOrWhiteSpace(text) ? throw new CommandException($"{name} is empty.") : read(text);
        }
        catch (Exception refusal) when (refusal is FormatException or CommandException)
        {
            result.AddError(refusal is FormatException ? $"{name} is '{text}', but must be {refusal.Message}." : refusal.Message);
            return default;
        }
    }
}
