namespace ExamPlatform.Exports;

internal static class LineBreaker
{
    /// <summary>Breaks at line feeds, then between words, and inside a word only if it is wider than a line.</summary>
    public static IEnumerable<string> Break(string text, Func<string, bool> fits) => text
        .Split('\n')
        .Select(Printable)
        .SelectMany(paragraph => fits(paragraph) ? [paragraph] : Fill(paragraph, fits));

    private static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)) : text;

    private static IEnumerable<string> Fill(string paragraph, Func<string, bool> fits)
    {
        var line = "";
        foreach (var word in paragraph.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            var space = " ";
            foreach (var piece in fits(word) ? [word] : Shaper.Letters(word))
            {
                var longer = line == "" ? piece : line + space + piece;
                if (line != "" && !fits(longer))
                {
                    yield return line;
                    longer = piece;
                }

                (line, space) = (longer, "");
            }
        }

        yield return line;
    }
}
