namespace ExamPlatform.Cli;

internal enum Style
{
    Plain = 0,
    Bold = 1,
    Faint = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
}

/// <summary>Results go to standard output, and all else to standard error. No meaning is carried by colour alone.</summary>
internal static class Terminal
{
    private static readonly bool WantsColour =
        string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public static void Line(string text = "", Style style = Style.Plain) =>
        Console.Out.WriteLine(Paint(text, style, Console.IsOutputRedirected));

    public static void Heading(string text, Style style = Style.Bold)
    {
        Line();
        Line(text, style);
    }

    public static void Note(string text, Style style = Style.Plain)
    {
        foreach (var line in text.Split('\n'))
        {
            Console.Error.WriteLine(Paint(line, style, Console.IsErrorRedirected));
        }
    }

    public static void Error(string text) => Note($"exams: {text}", Style.Red);

    // A title or a reason is someone's text, and must not move the cursor or pass for another line.
    private static string Paint(string text, Style style, bool redirected)
    {
        var safe = string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
        return style == Style.Plain || redirected || !WantsColour ? safe : $"\e[{(int)style}m{safe}\e[0m";
    }
}
