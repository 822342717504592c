namespace ExamPlatform.Cli;

internal enum Ink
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

    public static void Line(string text = "", Ink ink = Ink.Plain) =>
        Console.Out.WriteLine(Paint(text, ink, Console.IsOutputRedirected));

    public static void Heading(string text, Ink ink = Ink.Bold)
    {
        Line();
        Line(text, ink);
    }

    public static void Note(string text, Ink ink = Ink.Plain)
    {
        foreach (var line in text.Split('\n'))
        {
            Console.Error.WriteLine(Paint(line, ink, Console.IsErrorRedirected));
        }
    }

    public static void Error(string text) => Note($"exams: {text}", Ink.Red);

    // A title or a reason is someone's text, and must not move the cursor or pass for another line.
    private static string Paint(string text, Ink ink, bool redirected)
    {
        var safe = string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
        return ink == Ink.Plain || redirected || !WantsColour ? safe : $"\e[{(int)ink}m{safe}\e[0m";
    }
}
